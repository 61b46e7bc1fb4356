package org.gyre.report.svg;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** An SVG element under construction. Every text and attribute is escaped, and no locale affects a number. */
final class Svg {
    private final String name;
    private final StringBuilder attributes = new StringBuilder();
    private final List<Svg> children = new ArrayList<>();
    private String content = "";

    private Svg(String name) {
        this.name = name;
    }

    /** An empty picture, with the text that stands for it in a screen reader. */
    static Svg picture(String kind, String description) {
        return new Svg("svg")
                .set("class", kind)
                .set("role", "img")
                .set("aria-label", description)
                .set("font-family", Lettering.FAMILY)
                .set("font-size", Lettering.SIZE)
                .set("fill", Palette.INK)
                .set("stroke-linejoin", "round");
    }

    /** Ends a picture, once its size is known. */
    String finish(double width, double height) {
        StringBuilder markup = new StringBuilder();
        set("viewBox", "0 0 " + number(width) + " " + number(height)).appendTo(markup);
        return markup.toString();
    }

    Svg set(String attribute, String value) {
        attributes
                .append(' ')
                .append(attribute)
                .append("=\"")
                .append(Markup.escape(value))
                .append('"');
        return this;
    }

    Svg set(String attribute, double value) {
        return set(attribute, number(value));
    }

    Svg fill(String colour) {
        return set("fill", colour);
    }

    Svg stroke(String colour, double width) {
        return set("stroke", colour).set("stroke-width", width);
    }

    Svg tooltip(String text) {
        if (!text.isEmpty()) {
            add("title").content = text;
        }
        return this;
    }

    // Each of the following adds a child and returns it.

    Svg group(String kind) {
        return add("g").set("class", kind);
    }

    Svg line(Pixel... points) {
        return line(List.of(points));
    }

    Svg line(List<Pixel> points) {
        return add("polyline").set("points", coordinates(points)).fill("none");
    }

    Svg polygon(List<Pixel> corners) {
        return add("polygon").set("points", coordinates(corners));
    }

    Svg rectangle(Box box) {
        return add("rect")
                .set("x", box.left())
                .set("y", box.top())
                .set("width", box.width())
                .set("height", box.height());
    }

    Svg circle(Pixel centre, double radius) {
        return add("circle").set("cx", centre.x()).set("cy", centre.y()).set("r", radius);
    }

    /**
     * @param at on the baseline
     * @param anchor which part of the text lies there: start, middle or end
     */
    Svg text(String text, Pixel at, String anchor) {
        Svg element = add("text").set("x", at.x()).set("y", at.y()).set("text-anchor", anchor);
        element.content = text;
        return element;
    }

    /** A text that reads upward. */
    Svg uprightText(String text, Pixel at, String anchor) {
        return text(text, at, anchor).set("transform", "rotate(-90 " + number(at.x()) + " " + number(at.y()) + ")");
    }

    private Svg add(String element) {
        children.add(new Svg(element));
        return children.getLast();
    }

    private void appendTo(StringBuilder markup) {
        markup.append('<').append(name).append(attributes);
        if (children.isEmpty() && content.isEmpty()) {
            markup.append("/>");
            return;
        }
        markup.append('>').append(Markup.escape(content));
        for (Svg child : children) {
            child.appendTo(content.isEmpty() ? markup.append('\n') : markup);
        }
        markup.append("</").append(name).append('>');
    }

    private static String coordinates(List<Pixel> points) {
        return points.stream()
                .map(point -> number(point.x()) + "," + number(point.y()))
                .collect(Collectors.joining(" "));
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
