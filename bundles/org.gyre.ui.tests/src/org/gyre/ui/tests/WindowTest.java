package org.gyre.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.MenuItem;
import org.junit.jupiter.api.Test;

/** The window, its menus and its editors. */
class WindowTest extends WorkbenchCase {
    @Test
    void offersOnlyItsOwnMenus() {
        assertEquals(
                List.of("&File", "&Help"),
                Arrays.stream(Screen.shell().getMenuBar().getItems())
                        .map(MenuItem::getText)
                        .toList());
    }

    @Test
    void startPageSaysWhatCanBeOpened() {
        Screen.awaitText("It reads .rotor");
        assertTrue(Screen.button("Open a Model…").isEnabled());
    }

    @Test
    void keepsOneEditorForEachFile() throws Exception {
        open(example("two-disk"));
        open(example("overhung-fan"));
        assertTrue(Screen.shell().getText().startsWith("Overhung fan - "));
        open(example("../examples/two-disk"));
        assertEquals(2, page().getEditorReferences().length);
        assertTrue(Screen.shell().getText().startsWith("Two-disk test rig - "));
        execute("org.eclipse.ui.file.close", Map.of());
        Screen.await("the other title", () -> Screen.shell().getText().startsWith("Overhung fan - "));
    }

    @Test
    void exportsTheResultsInTheUnitsShown() throws Exception {
        open(example("two-disk"));
        Screen.press("inch");
        Screen.result("Summary");
        Screen.tab("Totals");
        Path report = folder.resolve("report.txt");
        execute("org.gyre.ui.export", Map.of("file", report.toString()));
        String text = Files.readString(report);
        assertTrue(text.contains(Screen.cell(0, "Shafts and disks (lbm)")), text);
    }
}
