package org.gyre.ui.internal.editor;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.gyre.core.CalculationException;
import org.gyre.core.Contribution;
import org.gyre.core.ExtensionPoint;
import org.gyre.core.result.Result;
import org.gyre.core.solver.Solver;
import org.gyre.model.InputException;
import org.gyre.ui.internal.state.AnalysisRun;
import org.gyre.ui.internal.state.Content;
import org.gyre.ui.internal.state.Faults;
import org.gyre.ui.internal.state.OpenModel;
import org.gyre.ui.internal.widgets.Icon;
import org.gyre.ui.internal.widgets.Look;

/** Lists the analyses, each with its state, and the model's pages; and adds analyses. */
final class Navigator extends Composite {
    private final OpenModel model;
    private final Consumer<Topic> viewer;
    private final Tree tree;
    private final Button add;
    private final Map<Topic, TreeItem> items = new LinkedHashMap<>();
    /** What the user last chose, which is kept through a time of errors. */
    private Optional<Object> chosen = Optional.empty();

    Navigator(Composite parent, OpenModel model, Consumer<Topic> viewer) {
        super(parent, SWT.NONE);
        this.model = model;
        this.viewer = viewer;
        GridLayoutFactory.fillDefaults()
                .spacing(0, 6)
                .extendedMargins(0, 0, 6, 8)
                .applyTo(this);
        tree = new Tree(this, SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tree);
        tree.addListener(SWT.Selection, event -> {
            if (event.item instanceof TreeItem item) {
                choose((Topic) (item.getItemCount() == 0 ? item : item.getItem(0)).getData());
            }
        });
        add = Look.button(this, "Add Analysis…", this::offerSolvers);
        add.setMenu(solverMenu());
        GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).applyTo(add);
    }

    /** Lists the model anew, and shows the chosen topic again if it is still there. */
    void refresh() {
        tree.removeAll();
        items.clear();
        if (!model.runs().isEmpty()) {
            TreeItem analyses = group("Analyses");
            model.runs().forEach(run -> list(analyses, run));
        }
        TreeItem inputs = group("Model");
        item(
                inputs,
                new Topic.Overview(),
                "Notes and problems",
                model.content().map(Navigator::icon).orElse(Icon.RUNNING));
        if (model.snapshot().isPresent()) {
            item(inputs, new Topic.InputTables(), "Inputs", Icon.TABLE);
        }
        Arrays.stream(tree.getItems()).forEach(group -> group.setExpanded(true));
        add.setEnabled(model.snapshot().isPresent());
        show(items.keySet().stream()
                .filter(topic -> chosen.equals(Optional.of(topic.identity())))
                .findFirst()
                .orElse(items.keySet().iterator().next()));
    }

    private void choose(Topic topic) {
        // Taking the focus selects a row too, which is no choice while there is only one.
        if (items.size() > 1) {
            chosen = Optional.of(topic.identity());
        }
        show(topic);
    }

    private void show(Topic topic) {
        tree.select(items.get(topic));
        viewer.accept(topic);
    }

    private TreeItem group(String title) {
        TreeItem group = new TreeItem(tree, SWT.NONE);
        group.setText(title);
        group.setFont(Look.font(tree, 0, SWT.BOLD));
        return group;
    }

    private TreeItem item(TreeItem group, Topic topic, String title, Icon icon) {
        TreeItem item = new TreeItem(group, SWT.NONE);
        item.setText(title);
        item.setImage(icon.image());
        item.setData(topic);
        items.put(topic, item);
        return item;
    }

    private void list(TreeItem group, AnalysisRun run) {
        TreeItem item = item(group, new Topic.Run(run), run.request().name(), icon(run));
        Runnable stopListening = run.onChange(() -> item.setImage(icon(run).image()));
        item.addDisposeListener(event -> stopListening.run());
    }

    private static Icon icon(Content content) {
        if (!content.errors().isEmpty()) {
            return Icon.ERROR;
        }
        return content.warnings().isEmpty() ? Icon.NOTE : Icon.WARNING;
    }

    private static Icon icon(AnalysisRun run) {
        return switch (run.state()) {
            case NEW, CANCELLED -> Icon.IDLE;
            case WAITING, RUNNING -> Icon.RUNNING;
            case FAILED -> Icon.ERROR;
            case DONE -> icon(run.analysis().orElseThrow().result());
        };
    }

    private static Icon icon(Result result) {
        if (!result.isAccepted()) {
            return Icon.ERROR;
        }
        return result.warnings().isEmpty() ? Icon.DONE : Icon.WARNING;
    }

    private void offerSolvers() {
        add.getMenu().setLocation(add.toDisplay(0, add.getSize().y));
        add.getMenu().setVisible(true);
    }

    private Menu solverMenu() {
        Menu menu = new Menu(add);
        for (Contribution<Solver<?>> solver : ExtensionPoint.SOLVERS.contributions()) {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText(Look.literal(solver.label()));
            item.setToolTipText(solver.description());
            item.addListener(SWT.Selection, event -> {
                try {
                    choose(new Topic.Run(model.add(solver)));
                } catch (InputException | CalculationException e) {
                    MessageDialog.openError(getShell(), "Add Analysis", Look.literal(Faults.describe(e)));
                }
            });
        }
        return menu;
    }
}
