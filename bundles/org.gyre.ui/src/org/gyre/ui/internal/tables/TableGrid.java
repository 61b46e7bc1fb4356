package org.gyre.ui.internal.tables;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.gyre.core.result.Column;
import org.gyre.core.result.Table;
import org.gyre.model.units.UnitSystem;
import org.gyre.ui.internal.widgets.Look;
import org.gyre.ui.internal.widgets.Message;
import org.gyre.ui.internal.widgets.ScrolledColumn;

/** Shows a table. Only the rows in sight are formatted, so its length costs nothing. */
public final class TableGrid {
    /** How many rows, spread over the table, decide a column's width. */
    private static final int MEASURED_ROWS = 60;

    private static final int PADDING = 26;

    private final Table table;
    private final UnitSystem units;
    private final org.eclipse.swt.widgets.Table grid;

    private TableGrid(Composite parent, Table table, UnitSystem units) {
        this.table = table;
        this.units = units;
        grid = new org.eclipse.swt.widgets.Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        Look.presize(grid);
        grid.setHeaderVisible(true);
        grid.setHeaderBackground(Look.PAPER);
        grid.setHeaderForeground(Look.INK);
        grid.setLinesVisible(true);
        addColumns();
        grid.addListener(
                SWT.SetData,
                event -> ((TableItem) event.item).setText(texts(event.index).toArray(String[]::new)));
        grid.setItemCount(table.rows().size());
        grid.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
                copy();
            }
        });
        Menu menu = new Menu(grid);
        MenuItem copy = new MenuItem(menu, SWT.PUSH);
        copy.setText("Copy");
        copy.addListener(SWT.Selection, event -> copy());
        grid.setMenu(menu);
    }

    public static Control create(Composite parent, Table table, UnitSystem units) {
        if (table.rows().isEmpty()) {
            ScrolledColumn notice = new ScrolledColumn(parent);
            Message.NOTE.show(notice.body(), table.title() + ": none.");
            return notice;
        }
        return new TableGrid(parent, table, units).grid;
    }

    private void addColumns() {
        int stride = Math.ceilDiv(table.rows().size(), MEASURED_ROWS);
        List<List<String>> sample = IntStream.iterate(
                        0, row -> row < table.rows().size(), row -> row + stride)
                .mapToObj(this::texts)
                .toList();
        GC gc = new GC(grid);
        for (int i = 0; i < table.columns().size(); i++) {
            Column column = table.columns().get(i);
            gc.setFont(Look.font(grid, 0, SWT.BOLD));
            int width = gc.stringExtent(column.heading(units)).x;
            gc.setFont(grid.getFont());
            for (List<String> row : sample) {
                width = Math.max(width, gc.stringExtent(row.get(i)).x);
            }
            TableColumn header = new TableColumn(grid, alignment(i));
            header.setText(Look.literal(column.heading(units)));
            header.setWidth(width + PADDING);
        }
        gc.dispose();
        // Takes up the spare width, which GTK would give to the last column.
        new TableColumn(grid, SWT.NONE).setWidth(PADDING);
    }

    /** A text that follows a number is centred, which keeps the two apart. */
    private int alignment(int column) {
        if (isNumeric(column)) {
            return SWT.RIGHT;
        }
        return column > 0 && isNumeric(column - 1) ? SWT.CENTER : SWT.LEFT;
    }

    private boolean isNumeric(int column) {
        return table.columns().get(column).dimension().isPresent()
                || table.rows().getFirst().get(column) instanceof Integer;
    }

    private List<String> texts(int row) {
        List<Object> cells = table.rows().get(row);
        return IntStream.range(0, cells.size())
                .mapToObj(i -> table.columns().get(i).text(cells.get(i), units))
                .toList();
    }

    /** The headings and the selected rows, or all rows, as a spreadsheet pastes them. */
    private void copy() {
        IntStream rows = grid.getSelectionCount() == 0
                ? IntStream.range(0, table.rows().size())
                : Arrays.stream(grid.getSelectionIndices()).sorted();
        List<String> headings =
                table.columns().stream().map(column -> column.heading(units)).toList();
        String text = Stream.concat(Stream.of(headings), rows.mapToObj(this::texts))
                .map(cells -> String.join("\t", cells) + System.lineSeparator())
                .collect(Collectors.joining());
        Clipboard clipboard = new Clipboard(grid.getDisplay());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }
}
