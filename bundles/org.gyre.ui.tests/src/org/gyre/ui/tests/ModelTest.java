package org.gyre.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.gyre.core.describe.Drawing.Role;
import org.junit.jupiter.api.Test;

/** A model's drawing, inputs and problems. */
class ModelTest extends WorkbenchCase {
    private static Canvas drawing() {
        return Screen.all(Canvas.class)
                .filter(canvas -> !(canvas instanceof Shell))
                .findFirst()
                .orElseThrow();
    }

    /** The pixels of a role's figures, without its swatch in the legend. */
    private static List<Point> pixels(Role role) {
        RGB fill = new RGB(role.rgb() >> 16, role.rgb() >> 8 & 0xFF, role.rgb() & 0xFF);
        int legend = drawing().getSize().y - 30;
        return Screen.pixels(drawing(), fill::equals).stream()
                .filter(at -> at.y < legend)
                .toList();
    }

    private static double extent(Role role, ToIntFunction<Point> coordinate) {
        var range = pixels(role).stream().mapToInt(coordinate).summaryStatistics();
        // The outline covers a pixel at each end.
        return range.getMax() - range.getMin() + 2.0;
    }

    @Test
    void drawsToScale() throws Exception {
        open(example("two-disk"));
        // The large disk is 260 mm across, and the shaft is 1000 mm long.
        assertEquals(0.26, extent(Role.DISK, at -> at.y) / extent(Role.SECTION, at -> at.x), 0.01);
    }

    @Test
    void zoomsAndFits() throws Exception {
        open(example("two-disk"));
        double fitted = extent(Role.DISK, at -> at.x);
        Screen.press("+");
        assertEquals(1.5, extent(Role.DISK, at -> at.x) / fitted, 0.03);
        Screen.press("Fit");
        assertEquals(fitted, extent(Role.DISK, at -> at.x));
    }

    @Test
    void namesThePartUnderThePointer() throws Exception {
        open(example("two-disk"));
        Point top = pixels(Role.DISK).getFirst();
        assertEquals("disk \"Large\" at station B", Screen.hover(drawing(), new Point(top.x + 3, top.y + 3)));
        assertEquals("", Screen.hover(drawing(), new Point(1, 1)));
    }

    @Test
    void listsInputsInTheChosenUnits() throws Exception {
        open(example("two-disk"));
        Screen.goTo("Inputs");
        var titles = Screen.one(org.eclipse.swt.widgets.List.class);
        titles.select(titles.indexOf("Shaft sections"));
        titles.notifyListeners(SWT.Selection, new Event());
        assertEquals("350", Screen.cell(0, "Length (mm)"));
        Screen.press("SI");
        assertEquals("0.35", Screen.cell(0, "Length (m)"));
        Screen.press("inch");
        assertEquals("13.78", Screen.cell(0, "Length (in)"));
    }

    @Test
    void saysWhyAFileIsUnreadable() throws Exception {
        open(variant("</shaft>", ""));
        assertTrue(Screen.shows("The file cannot be read as a model"));
        assertTrue(Screen.shows("variant.rotor: line "), Screen.texts()::toString);
        assertFalse(Screen.shows("Exception"));
        open(folder.resolve("absent.rotor"));
        assertTrue(Screen.shows("there is no such file"));
    }

    @Test
    void listsErrorsAndRunsOnceTheyAreMended() throws Exception {
        open(variant("350 mm", "350 furlong"));
        assertTrue(Screen.shows("The model has 1 error"));
        assertTrue(Screen.shows("the unit \"furlong\" is unknown"));
        assertEquals(List.of("Notes and problems"), Screen.topics());
        assertFalse(Screen.button("Add Analysis…").isEnabled());

        variant("350 mm", "0.35 m");
        execute("org.gyre.ui.reload", Map.of());
        Screen.awaitText("Done");
        assertFalse(pixels(Role.DISK).isEmpty());
    }
}
