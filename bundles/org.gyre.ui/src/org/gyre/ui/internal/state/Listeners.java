package org.gyre.ui.internal.state;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Those who are told of a change. */
final class Listeners {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    /** Returns what takes the listener off again. */
    Runnable add(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    void tell() {
        listeners.forEach(Runnable::run);
    }
}
