package org.cauce.internal.hecras;

import java.util.regex.Pattern;

/** The lines that cannot change a steady level: maps, titles, tolerances, and the settings of other kinds of run. All others are listed. */
enum Harmless {
    GEOMETRY(
            "Program Version|Version|Viewing Rectangle|Reach XY|Rch Text X Y|Reverse River Text|Node (Last Edited Time|Name|Image).*|Junct X Y.*"
                    + "|XS GIS Cut Line|XS HTab .*|Exp/Cntr\\(USF\\)|(Geom |Background |Bkg |Picture).*|GIS .*|CM .*|LCMann .*|Chan Stop Cuts|(Use )?User Specified Reach Order"
                    + "|BC (Design|HTab .*|Use User HTab Curves|User HTab .*|Culvert Barrel)|Bridge Culvert-.*|BR Coef|WSPro|IW Gate Opening|(Inline Weir|IW) Centerline"
                    + "|(BC|IC) (Line|Point) .*|BreakLine .*|Reference (Line|Point) .*|Ice (Specific Gravity|Friction Angle|Porosity|K1|Max Mean Vel|Cohesion|Mann|Fixed Mann)",
            "XS Rating Curve|Skew Angle|Ice .*|Is Ice.*|#XS Lid|Pilot Channel|IW Pilot Flow|IW Outlet Rating Curve|(Inline Weir|IW) Flap Gates|Vertical n .*|Preissmann.*"),
    FLOWS(
            "Flow Title|Program Version|Version|DSS Import .*|Observed (WS|Rating).*|Storage Area Elev|Initial Flow Split",
            "Use Restart"),
    PLAN(
            "Plan Title|Program Version|Version|Short Identifier|Simulation Date|Geom File|Flow File|Interactive Comp Mode|(Std Step|Critical|Max Error) Tol|Num of Std Step Trials"
                    + "|Flow Tol Ratio|Split Flow (NTrial|Tol|Ratio)|(Log Output|Global Log) Level|Unsteady .*|(Parabolic|Multiple) Critical Depth|Global Vel Dist|CheckData|Vel Dist.*|Calc Critical at Every XS"
                    + "|(Computation|Output|Instantaneous|Mapping) .*|Run .*|UNET .*|PS .*|DSS .*|Write .*|IC Time|Echo .*|HDF .*|Calibration .*|WQ .*|Stage Flow Hydrograph"
                    + "|.*(Sediment|Gradation|Armoring|Weight|Threshold|Bed Roughness Predictor|Output|Method Bed|Specific Gage|SV Curve).*|(Energy Slope|Volume Change) Method|ADH .*|Percentile Method",
            "K Sum by GR");

    private final Pattern always;
    private final Pattern whenOff;

    Harmless(String always, String whenOff) {
        this.always = Pattern.compile(always);
        this.whenOff = Pattern.compile(whenOff);
    }

    boolean covers(RasText text) {
        return text.isData()
                || always.matcher(text.keyword()).matches()
                || (whenOff.matcher(text.keyword()).matches() && text.isOff());
    }
}
