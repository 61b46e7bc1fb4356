package org.gyre.model;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.gyre.model.internal.RotorReader;
import org.gyre.model.rotor.Machine;

/** The .rotor file format. */
public final class RotorFormat {
    public static final String EXTENSION = "rotor";

    private RotorFormat() {}

    /**
     * Reads a model without validating it, so that one with wrong values still opens whole.
     *
     * @throws InputException if the content is not a .rotor file
     */
    public static Machine read(byte[] content) {
        Machine machine = RotorReader.read(content);
        machine.eAdapters().add(new Origin(content.clone()));
        return machine;
    }

    /** The file's content. A model that equals what was read gives back the bytes it was read from. */
    public static byte[] write(Machine machine) {
        byte[] current = serialise(machine);
        for (var adapter : machine.eAdapters()) {
            if (adapter instanceof Origin origin
                    && Arrays.equals(current, serialise(RotorReader.read(origin.content)))) {
                return origin.content.clone();
            }
        }
        return current;
    }

    private static byte[] serialise(Machine machine) {
        XMLResource resource = new XMLResourceImpl();
        resource.getContents().add(EcoreUtil.copy(machine));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            resource.save(
                    bytes,
                    Map.of(
                            XMLResource.OPTION_ENCODING,
                            "UTF-8",
                            XMLResource.OPTION_EXTENDED_META_DATA,
                            true,
                            XMLResource.OPTION_LINE_DELIMITER,
                            "\n",
                            XMLResource.OPTION_SKIP_ESCAPE_URI,
                            true));
        } catch (IOException | RuntimeException e) {
            throw new InputException("the model cannot be written as XML: " + e.getMessage(), e);
        }
        return bytes.toByteArray();
    }

    /** Remembers the bytes a model came from. */
    private static final class Origin extends AdapterImpl {
        private final byte[] content;

        Origin(byte[] content) {
            this.content = content;
        }
    }
}
