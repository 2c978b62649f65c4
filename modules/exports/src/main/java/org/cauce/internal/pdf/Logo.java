package org.cauce.internal.pdf;

import com.lowagie.text.Image;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.cauce.internal.file.FileException;
import org.cauce.internal.file.TextFiles;

/** A firm's mark, for the first page. */
public final class Logo {
    /** It is printed a few centimetres wide, so more pixels would only swell the file. */
    private static final int MOST_PIXELS = 1200;

    private final BufferedImage picture;

    private Logo(BufferedImage picture) {
        this.picture = picture;
    }

    /** From a PNG, JPEG, GIF or BMP file. */
    public static Logo read(Path file) throws FileException {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(TextFiles.bytes(file)))) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            ImageReadParam thinned = reader.getDefaultReadParam();
            int every = 1 + Math.max(reader.getWidth(0), reader.getHeight(0)) / MOST_PIXELS;
            thinned.setSourceSubsampling(every, every, 0, 0);
            return new Logo(reader.read(0, thinned));
        } catch (IOException | RuntimeException unreadable) {
            throw new FileException(file, PdfPageWriter.TEXTS.get("notPicture"));
        }
    }

    /** On white, where it is transparent. */
    Image image() throws IOException {
        return Image.getInstance(picture, Color.WHITE);
    }
}
