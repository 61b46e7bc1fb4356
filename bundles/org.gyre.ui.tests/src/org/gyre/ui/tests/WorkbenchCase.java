package org.gyre.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Opens models through the workbench's commands. After each test it closes them, and the log must be empty. */
abstract class WorkbenchCase {
    @TempDir
    Path folder;

    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, bundle) -> logged.add(status);

    @BeforeEach
    void listenToTheLog() {
        Platform.addLogListener(listener);
    }

    @AfterEach
    void closeAndCheckTheLog() {
        page().closeAllEditors(false);
        Screen.awaitText("Open a rotor model");
        Platform.removeLogListener(listener);
        assertEquals(List.of(), logged);
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static Path example(String name) {
        return Path.of(System.getProperty("gyre.root"), "examples", name + ".rotor");
    }

    /** A copy of the two-disk example with one text replaced; always the same file. */
    Path variant(String from, String to) throws IOException {
        String text = Files.readString(example("two-disk"));
        assertTrue(text.contains(from), from);
        return Files.writeString(folder.resolve("variant.rotor"), text.replace(from, to));
    }

    static void open(Path file) throws Exception {
        execute("org.gyre.ui.open", Map.of("file", file.toString()));
        Screen.await(
                "the model",
                () -> !Screen.shows("Reading…")
                        && page().findEditors(null, "org.gyre.ui.startPage", IWorkbenchPage.MATCH_ID).length == 0);
    }

    static void execute(String id, Map<String, String> parameters) throws Exception {
        IWorkbenchWindow window = page().getWorkbenchWindow();
        Command command = window.getService(ICommandService.class).getCommand(id);
        window.getService(IHandlerService.class)
                .executeCommand(ParameterizedCommand.generateCommand(command, parameters), null);
    }

    /** Picks a solver from the menu of the Add Analysis button. */
    static void add(String solver) {
        Menu menu = Screen.button("Add Analysis…").getMenu();
        Arrays.stream(menu.getItems())
                .filter(item -> item.getText().equals(solver))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    /** Adds the scripted solver to the two-disk example, and starts it. */
    static void runScript(String act) throws Exception {
        open(example("two-disk"));
        add("Scripted");
        Screen.field("Act", Combo.class).setText(act);
        Screen.press("Run");
    }
}
