package org.gyre.ui.internal.widgets;

import java.util.Locale;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The small pictures in the icons folder. */
public enum Icon {
    DONE,
    WARNING,
    ERROR,
    NOTE,
    RUNNING,
    IDLE,
    TABLE;

    /** Shared: never dispose it. */
    public Image image() {
        String path = "icons/" + name().toLowerCase(Locale.ROOT) + ".svg";
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = "org.gyre.ui/" + path;
        if (registry.getDescriptor(key) == null) {
            registry.put(
                    key,
                    ResourceLocator.imageDescriptorFromBundle(Icon.class, path).orElseThrow());
        }
        return registry.get(key);
    }
}
