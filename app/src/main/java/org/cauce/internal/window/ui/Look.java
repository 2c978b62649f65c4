package org.cauce.internal.window.ui;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Toolkit;
import java.util.Locale;
import javax.swing.JComponent;
import javax.swing.ToolTipManager;
import javax.swing.UIManager;

/** Installs the theme. Its colours are in the properties files beside this class. */
public final class Look {
    static {
        FlatInterFont.installLazy();
        FlatLaf.setPreferredFontFamily(FlatInterFont.FAMILY);
        FlatLaf.setPreferredLightFontFamily(FlatInterFont.FAMILY_LIGHT);
        FlatLaf.setPreferredSemiboldFontFamily(FlatInterFont.FAMILY_SEMIBOLD);
        FlatLaf.registerCustomDefaultsSource(Look.class.getPackageName());
    }

    private Look() {}

    public static void install(Ui ui) {
        JComponent.setDefaultLocale(Locale.forLanguageTag(ui.reader().language().code()));
        FlatLaf.setup(ui.dark() ? new FlatDarkLaf() : new FlatLightLaf());
        ToolTipManager.sharedInstance().setDismissDelay(20_000);
        if (!(Toolkit.getDefaultToolkit().getSystemEventQueue() instanceof KeyOrder)) {
            Toolkit.getDefaultToolkit().getSystemEventQueue().push(new KeyOrder());
        }
    }

    public static Font font() {
        return UIManager.getFont("Label.font");
    }

    public static Font smallFont() {
        return font().deriveFont(font().getSize2D() - UIScale.scale(1f));
    }

    public static Font strongFont(float larger) {
        return UIManager.getFont("semibold.font").deriveFont(font().getSize2D() + UIScale.scale(larger));
    }

    /** A copy of a graphics context with smooth lines and text. */
    public static Graphics2D smooth(Graphics graphics) {
        Graphics2D smooth = (Graphics2D) graphics.create();
        smooth.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        smooth.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        smooth.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        return smooth;
    }
}
