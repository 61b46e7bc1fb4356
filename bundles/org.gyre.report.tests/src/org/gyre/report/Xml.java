package org.gyre.report;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** A node of markup that a strict XML parser has accepted. */
public record Xml(Node node) {
    public static Xml parse(String markup) {
        return new Xml(assertDoesNotThrow(() -> DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(markup)))));
    }

    public List<Xml> all(String path) {
        NodeList found = (NodeList) assertDoesNotThrow(
                () -> XPathFactory.newInstance().newXPath().evaluate(path, node, XPathConstants.NODESET));
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> new Xml(found.item(i)))
                .toList();
    }

    public Xml one(String path) {
        List<Xml> found = all(path);
        assertEquals(1, found.size(), path);
        return found.getFirst();
    }

    public List<String> texts(String path) {
        return all(path).stream().map(each -> each.node.getTextContent()).toList();
    }

    public String text(String path) {
        return one(path).node.getTextContent();
    }

    public double number(String attribute) {
        return Double.parseDouble(text("@" + attribute));
    }

    /** Of a polyline or polygon: x and y by turns. */
    public double[] points() {
        return Stream.of(text("@points").split("[ ,]"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
