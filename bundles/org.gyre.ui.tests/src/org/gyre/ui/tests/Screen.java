package org.gyre.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;

/** Finds the window's visible widgets by what they show, and works them as a user would. */
final class Screen {
    /** Only ends a test that hangs. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private Screen() {}

    static Shell shell() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    }

    /** Runs the event loop until the condition holds. */
    static void await(String what, BooleanSupplier condition) {
        Instant end = Instant.now().plus(PATIENCE);
        while (true) {
            boolean busy = Display.getCurrent().readAndDispatch();
            if (!busy && condition.getAsBoolean()) {
                return;
            }
            assertTrue(Instant.now().isBefore(end), () -> "Waited in vain for " + what + " among " + texts());
            if (!busy) {
                LockSupport.parkNanos(5_000_000);
            }
        }
    }

    static void awaitText(String part) {
        await(part, () -> shows(part));
    }

    static boolean shows(String part) {
        return texts().stream().anyMatch(text -> text.contains(part));
    }

    static List<String> texts() {
        return all(Label.class).map(label -> label.getText().replace("&&", "&")).toList();
    }

    static <T> Stream<T> all(Class<T> type) {
        return within(shell()).filter(type::isInstance).map(type::cast);
    }

    private static Stream<Control> within(Control control) {
        Stream<Control> children =
                control instanceof Composite parent ? Arrays.stream(parent.getChildren()) : Stream.empty();
        return Stream.concat(
                Stream.of(control), children.filter(Control::getVisible).flatMap(Screen::within));
    }

    static <T> T one(Class<T> type) {
        List<T> found = all(type).toList();
        assertEquals(1, found.size(), type.getSimpleName());
        return found.getFirst();
    }

    static Button button(String text) {
        return all(Button.class)
                .filter(button -> button.getText().equals(text))
                .findFirst()
                .orElseThrow();
    }

    static void press(String text) {
        Button button = button(text);
        button.setSelection(true);
        button.notifyListeners(SWT.Selection, new Event());
    }

    /** The field that follows a label. */
    static <T> T field(String label, Class<T> type) {
        Label caption = all(Label.class)
                .filter(each -> each.getText().equals(label))
                .findFirst()
                .orElseThrow();
        List<Control> siblings = List.of(caption.getParent().getChildren());
        return type.cast(siblings.get(siblings.indexOf(caption) + 1));
    }

    /** The navigator's entries. */
    static List<String> topics() {
        return topicItems().map(TreeItem::getText).toList();
    }

    private static Stream<TreeItem> topicItems() {
        return Arrays.stream(one(Tree.class).getItems()).flatMap(group -> Arrays.stream(group.getItems()));
    }

    static void goTo(String topic) {
        Event event = new Event();
        event.item = topicItems()
                .filter(item -> item.getText().equals(topic))
                .findFirst()
                .orElseThrow();
        one(Tree.class).notifyListeners(SWT.Selection, event);
    }

    /** Goes to an analysis, and waits for its result. */
    static void result(String analysis) {
        goTo(analysis);
        awaitText("Done");
    }

    static List<String> tabs() {
        return Arrays.stream(resultTabs().getItems())
                .map(item -> item.getText().strip())
                .toList();
    }

    static void tab(String title) {
        assertTrue(tabs().contains(title), () -> title + " is not among " + tabs());
        resultTabs().setSelection(tabs().indexOf(title));
        resultTabs().notifyListeners(SWT.Selection, new Event());
    }

    private static CTabFolder resultTabs() {
        return all(CTabFolder.class).toList().getLast();
    }

    /** A cell of the table in sight. */
    static String cell(int row, String heading) {
        Table table = one(Table.class);
        List<String> headings =
                Arrays.stream(table.getColumns()).map(TableColumn::getText).toList();
        assertTrue(headings.contains(heading), () -> heading + " is not among " + headings);
        return table.getItem(row).getText(headings.indexOf(heading));
    }

    static String hover(Control control, Point at) {
        Event event = new Event();
        event.x = at.x;
        event.y = at.y;
        control.notifyListeners(SWT.MouseMove, event);
        return Objects.toString(control.getToolTipText(), "");
    }

    /** What a control paints: the pixels that have a colour. */
    static List<Point> pixels(Control control, Predicate<RGB> colour) {
        await("the layout", () -> control.getSize().x > 0);
        Image image = new Image(control.getDisplay(), control.getSize().x, control.getSize().y);
        GC gc = new GC(image);
        gc.setFont(control.getFont());
        Event paint = new Event();
        paint.gc = gc;
        paint.setBounds(image.getBounds());
        control.notifyListeners(SWT.Paint, paint);
        gc.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        return IntStream.range(0, data.width * data.height)
                .mapToObj(i -> new Point(i % data.width, i / data.width))
                .filter(at -> colour.test(data.palette.getRGB(data.getPixel(at.x, at.y))))
                .toList();
    }
}
