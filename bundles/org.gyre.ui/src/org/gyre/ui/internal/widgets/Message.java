package org.gyre.ui.internal.widgets;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The kinds of message, each shown as a tinted card with an icon. */
public enum Message {
    ERROR(Icon.ERROR, 0xFCE9E6),
    WARNING(Icon.WARNING, 0xFFF4D6),
    NOTE(Icon.NOTE, 0xEAF2FB);

    /** More cards than anyone reads would only stall the window. */
    private static final int MOST_CARDS = 100;

    private final Icon icon;
    private final int tint;

    Message(Icon icon, int tint) {
        this.icon = icon;
        this.tint = tint;
    }

    /** Adds a card for each text to a grid of one column. */
    public void show(Composite parent, List<String> texts) {
        texts.stream().limit(MOST_CARDS).forEach(text -> show(parent, text));
        if (texts.size() > MOST_CARDS) {
            show(parent, "And " + (texts.size() - MOST_CARDS) + " more.");
        }
    }

    /** Adds a card to a grid of one column. */
    public void show(Composite parent, String text) {
        Composite card = new Composite(parent, SWT.NONE);
        card.setBackground(Look.colour(tint));
        card.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(card);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(8, 7)
                .spacing(8, 0)
                .applyTo(card);
        Label picture = new Label(card, SWT.NONE);
        picture.setImage(icon.image());
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(picture);
        Look.paragraph(card, text);
    }
}
