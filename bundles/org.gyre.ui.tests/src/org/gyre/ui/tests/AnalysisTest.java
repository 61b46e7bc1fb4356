package org.gyre.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.gyre.core.Analyses;
import org.gyre.core.Models;
import org.gyre.core.snapshot.AnalysisRequest;
import org.junit.jupiter.api.Test;

/** Running analyses: their numbers, settings, failures and cancelling. */
class AnalysisTest extends WorkbenchCase {
    /** Of the two-disk example: a shaft and two annular disks of steel. */
    private static double mass(double shaftLength) {
        double bore = 0.04 * 0.04;
        return 7850 * Math.PI / 4 * (bore * shaftLength + (0.26 * 0.26 - bore) * 0.04 + (0.2 * 0.2 - bore) * 0.03);
    }

    private static double shownMass(String unit) {
        return Double.parseDouble(Screen.cell(0, "Shafts and disks (" + unit + ")"));
    }

    @Test
    void runsThePlanOnOpeningAndShowsEveryPage() throws Exception {
        Path file = example("compressor");
        open(file);
        List<AnalysisRequest> plan = Analyses.plan(Models.open(file));
        assertTrue(plan.size() > 1);
        for (AnalysisRequest request : plan) {
            Screen.result(request.name());
            for (String title : Screen.tabs()) {
                Screen.tab(title);
                long contents = Screen.all(Chart.class).count()
                        + Screen.all(org.eclipse.swt.widgets.Table.class).count();
                assertTrue(contents == 1 || Screen.shows(": none."), title);
            }
        }
    }

    @Test
    void tablesFollowTheUnits() throws Exception {
        open(example("two-disk"));
        Screen.result("Summary");
        assertEquals(mass(1), shownMass("kg"), 1e-3);
        Screen.press("inch");
        assertEquals(mass(1) / 0.45359237, shownMass("lbm"), 1e-3);
    }

    @Test
    void aChangedSettingIsRun() throws Exception {
        open(example("two-disk"));
        Screen.result("Campbell diagram");
        Screen.field("To (rpm)", Text.class).setText("7000");
        Screen.press("Run");
        Screen.awaitText("Done");
        assertEquals("7000 rpm", Screen.field("To (rpm)", Text.class).getText());
        assertEquals(7000, Screen.one(Chart.class).getAxisSet().getXAxis(0).getRange().upper, 1e-6);
    }

    @Test
    void theFormRefusesABadSettingAndKeepsTheResult() throws Exception {
        runScript("answer");
        Screen.awaitText("The gap is 1 mm.");
        Text gap = Screen.field("Gap (mm)", Text.class);
        assertEquals("1 mm", gap.getMessage());
        assertTrue(gap.getToolTipText().startsWith("Any length."));
        gap.setText("-2 in");
        Screen.press("Run");
        assertTrue(Screen.shows("Gap: \"-2 in\" is not above zero"), Screen.texts()::toString);
        assertTrue(Screen.shows("Done"));

        gap.setText("2 in");
        gap.notifyListeners(SWT.DefaultSelection, new Event());
        Screen.awaitText("The gap is 50.8 mm.");
        assertFalse(Screen.shows("not above zero"));
    }

    @Test
    void messagesStandBesideTheResultInTheChosenUnits() throws Exception {
        runScript("answer");
        Screen.awaitText("Mind the gap & the rest.");
        Screen.press("SI");
        Screen.awaitText("The gap is 0.001 m.");
        Screen.field("Reject", Button.class).setSelection(true);
        Screen.press("Run");
        Screen.awaitText("An acceptance check failed.");
    }

    @Test
    void aFailureShowsItsCauseAndSparesTheOthers() throws Exception {
        runScript("fail");
        Screen.awaitText("The script says so; choose another act.");
        assertTrue(Screen.shows("Failed"));
        Screen.press("Remove");
        assertFalse(Screen.topics().contains("Scripted"));
        Screen.result("Summary");
        assertEquals(mass(1), shownMass("kg"), 1e-3);
    }

    @Test
    void cancelStopsTheSolver() throws Exception {
        runScript("never-end");
        Screen.awaitText("Running, 40 %");
        assertEquals(40, Screen.one(ProgressBar.class).getSelection());
        Screen.press("Cancel");
        Screen.await("the solver's end", ScriptedSolver.STOPPED::tryAcquire);
        assertTrue(Screen.shows("The analysis was cancelled."));

        Screen.field("Act", Combo.class).setText("answer");
        Screen.press("Run");
        Screen.awaitText("The gap is 1 mm.");
    }

    @Test
    void closingStopsTheSolver() throws Exception {
        runScript("never-end");
        Screen.awaitText("Running, 40 %");
        execute("org.eclipse.ui.file.close", Map.of());
        Screen.await("the solver's end", ScriptedSolver.STOPPED::tryAcquire);
    }

    @Test
    void reloadFollowsTheFileAndKeepsAddedAnalyses() throws Exception {
        open(variant("350 mm", "350 mm"));
        add("Summary");
        Screen.press("Run");
        Screen.awaitText("Done");
        variant("350 mm", "850 mm");
        execute("org.gyre.ui.reload", Map.of());
        Screen.await("the new mass", () -> Math.abs(shownMass("kg") - mass(1.5)) < 1e-3);
        assertTrue(Screen.shows("Summary 2"));
    }
}
