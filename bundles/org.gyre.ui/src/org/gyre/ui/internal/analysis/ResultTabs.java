package org.gyre.ui.internal.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.gyre.core.Analysis;
import org.gyre.core.CalculationException;
import org.gyre.core.Contribution;
import org.gyre.core.ExtensionPoint;
import org.gyre.model.InputException;
import org.gyre.model.units.UnitSystem;
import org.gyre.ui.ResultPage;
import org.gyre.ui.ResultView;
import org.gyre.ui.internal.state.Faults;
import org.gyre.ui.internal.widgets.Look;
import org.gyre.ui.internal.widgets.Message;
import org.gyre.ui.internal.widgets.ScrolledColumn;

/** A tab for each page that the installed result views have for an analysis; or a message in their place. */
final class ResultTabs extends Composite {
    private static final ExtensionPoint<ResultView> VIEWS =
            new ExtensionPoint<>("org.gyre.ui.resultViews", "result view", ResultView.class);

    /** Tabs are cut to so many characters before any is moved to the overflow menu. */
    private static final int SHORTEST_TITLE = 12;

    /** The tab last chosen, which the next result opens at: by title, or else by place. */
    private String chosenTitle = "";

    private int chosenIndex;

    private record Tab(Contribution<ResultView> view, ResultPage page, String title) {}

    ResultTabs(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
    }

    void show(Message kind, String text) {
        Look.clear(this);
        notice(this, kind, text);
        layout();
    }

    void show(Analysis analysis, UnitSystem units) {
        List<Tab> tabs = tabs(analysis, units);
        if (tabs.isEmpty()) {
            show(Message.NOTE, "The result has no table or plot.");
            return;
        }
        Look.clear(this);
        CTabFolder folder = new CTabFolder(this, SWT.FLAT);
        layout();
        folder.setBackground(Look.colour(0xF3F5F7));
        folder.setForeground(Look.QUIET);
        folder.setSelectionBackground(Look.PAPER);
        folder.setSelectionForeground(Look.INK);
        folder.setMinimumCharacters(SHORTEST_TITLE);
        for (Tab tab : tabs) {
            CTabItem item = new CTabItem(folder, SWT.NONE);
            item.setText(" " + Look.literal(tab.title()) + " ");
            item.setToolTipText(Look.literal(tab.title()));
        }
        folder.addListener(SWT.Selection, event -> {
            chosenIndex = folder.getSelectionIndex();
            chosenTitle = tabs.get(chosenIndex).title();
            fill(folder.getSelection(), tabs.get(chosenIndex));
        });
        int index = IntStream.range(0, tabs.size())
                .filter(i -> tabs.get(i).title().equals(chosenTitle))
                .findFirst()
                .orElse(Math.min(chosenIndex, tabs.size() - 1));
        folder.setSelection(index);
        fill(folder.getItem(index), tabs.get(index));
    }

    /** A title that is taken gets its view's label, as when a plot and its table share one. */
    private static List<Tab> tabs(Analysis analysis, UnitSystem units) {
        List<Tab> tabs = new ArrayList<>();
        Set<String> titles = new HashSet<>();
        for (Contribution<ResultView> view : VIEWS.contributions()) {
            for (ResultPage page : pages(view, analysis, units)) {
                String suffix =
                        titles.add(page.title()) ? "" : " (" + view.label().toLowerCase(Locale.ROOT) + ")";
                tabs.add(new Tab(view, page, page.title() + suffix));
            }
        }
        return tabs;
    }

    private static List<ResultPage> pages(Contribution<ResultView> view, Analysis analysis, UnitSystem units) {
        try {
            return view.guard(() -> List.copyOf(view.create().pages(analysis, units)));
        } catch (InputException | CalculationException e) {
            return List.of(ResultPage.of(view.label(), parent -> notice(parent, Message.ERROR, Faults.describe(e))));
        }
    }

    private static void fill(CTabItem item, Tab tab) {
        if (item.getControl() != null) {
            return;
        }
        Composite holder = Look.paper(new Composite(item.getParent(), SWT.NONE));
        holder.setLayout(new FillLayout());
        try {
            tab.view().guard(() -> {
                tab.page().fill(holder);
                return holder;
            });
        } catch (InputException | CalculationException e) {
            Look.clear(holder);
            notice(holder, Message.ERROR, Faults.describe(e));
        }
        item.setControl(holder);
    }

    private static void notice(Composite parent, Message kind, String text) {
        kind.show(new ScrolledColumn(parent).body(), text);
    }
}
