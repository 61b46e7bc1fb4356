package org.gyre.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.gyre.core.Analyses;
import org.gyre.core.Models;
import org.gyre.core.describe.Inputs;
import org.gyre.core.io.Document;
import org.gyre.core.io.Document.Chapter;
import org.gyre.core.result.Result;
import org.gyre.core.result.Table;
import org.gyre.core.snapshot.Rotor;
import org.gyre.model.rotor.Machine;
import org.gyre.model.units.Dimension;
import org.gyre.model.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlExporterTest {
    private static final String HOSTILE = "</title><script>alert('x')</script> \"&amp; {{title}} ]]>";

    private static Path example(String name) {
        return Path.of(System.getProperty("gyre.root"), "examples", name + ".rotor");
    }

    private static Document solved(Rotor rotor) {
        return Document.of(
                rotor,
                Analyses.plan(rotor).stream()
                        .map(request -> Chapter.of(Analyses.run(rotor, request, new NullProgressMonitor())))
                        .toList());
    }

    private static Xml page(Document document) {
        return Xml.parse(new String(document.export("html"), StandardCharsets.UTF_8));
    }

    private static Xml page(Result.Builder result) {
        return page(Document.of("Alone", UnitSystem.MM, Chapter.of("Check", result.build())));
    }

    private static Table.Builder counting(String name, int rows) {
        Table.Builder table = Table.builder(name, name).text("row", "Row");
        IntStream.range(0, rows).forEach(table::row);
        return table;
    }

    @ParameterizedTest
    @ValueSource(strings = {"compressor", "overhung-fan", "two-disk", "two-spool"})
    void showsEverythingInOrderAndNeedsNoOtherFile(String name) {
        Rotor rotor = Models.open(example(name));
        Document document = solved(rotor);
        Xml page = page(document);

        List<String> sections = new ArrayList<>(List.of("findings", "rotor"));
        document.chapterKeys().forEach(key -> sections.add("chapter-" + key));
        sections.add("inputs");
        assertEquals(sections, page.texts("//section/@id"));
        assertEquals(sections.stream().map(id -> "#" + id).toList(), page.texts("//nav//@href"));
        for (int i = 0; i < document.chapters().size(); i++) {
            Result result = document.chapters().get(i).result();
            Xml chapter = page.one("//section[@id='" + sections.get(i + 2) + "']");
            assertEquals(
                    result.plots().size(), chapter.all(".//svg[@class='plot']").size());
            assertEquals(
                    result.shapes().size(),
                    chapter.all(".//svg[@class='shape']").size());
            assertEquals(result.tables().size(), chapter.all("details | div/h3").size());
        }
        assertEquals(
                Inputs.of(rotor).size(),
                page.all("//section[@id='inputs']/div/div/table").size());

        assertEquals(List.of(), page.all("//script | //link | //@src | //@*[starts-with(name(), 'on')]"));
        assertEquals(List.of(), page.texts("//@href[not(starts-with(., '#'))] | //@*[contains(., 'url(')]"));
        assertFalse(page.text("//style").matches("(?s).*(url\\(|@import).*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void givesTheSameBytesInAnyLocale(String language) {
        Document document = solved(Models.open(example("overhung-fan")));
        byte[] expected = document.export("html");
        Locale original = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(language));
            assertArrayEquals(expected, document.export("html"));
        } finally {
            Locale.setDefault(original);
        }
    }

    @Test
    void namesTheVersionAndTheUnits() {
        Xml page = page(Document.of(Models.open(example("overhung-fan")), List.of()));
        assertTrue(page.text("//div[dt='Computed with']/dd").matches("Gyre \\d+\\.\\d+\\.\\d+"));
        assertEquals("Inch-pound (in, lbm, lbf)", page.text("//div[dt='Units']/dd"));
    }

    @Test
    void keepsTheModelsNamesAsText() {
        Machine machine = Models.read(example("two-disk"), warning -> {});
        machine.setName(HOSTILE);
        machine.setNotes(HOSTILE + "\n\nA bell: \u0007");
        machine.getShafts().getFirst().setName(HOSTILE);
        machine.getDisks().getFirst().setName(HOSTILE);
        Xml page = page(solved(Models.snapshot(machine, List.of(HOSTILE))));

        assertEquals(List.of(), page.all("//script"));
        assertEquals(HOSTILE, page.text("//h1"));
        assertEquals(List.of(HOSTILE, "A bell: \uFFFD"), page.texts("//p[@class='notes']"));
        assertTrue(page.texts("//td").contains(HOSTILE));
        assertTrue(page.texts("//g[@class='legend']/text").contains(HOSTILE));
        assertTrue(page.texts("//polygon/title").stream().anyMatch(tooltip -> tooltip.contains(HOSTILE)));
        assertTrue(page.text("//svg[@class='rotor']/@aria-label").endsWith(HOSTILE));
    }

    @Test
    void putsFailuresAndThenEachWarningUpFront() {
        Rotor rotor = Models.snapshot(Models.read(example("two-disk"), warning -> {}), List.of("Odd model."));
        Result doubtful = Result.builder().warn("Too coarse.").build();
        Xml page = page(Document.of(
                rotor,
                List.of(
                        Chapter.of("A", doubtful),
                        Chapter.of("B", doubtful),
                        Chapter.failed("C", "No root."),
                        Chapter.of("D", Result.builder().reject().build()))));

        assertEquals(
                List.of(
                        "Failed: No root. See 3\u00a0C.",
                        "Not accepted: An acceptance check failed. See 4\u00a0D.",
                        "Warning: Odd model.",
                        "Warning: Too coarse. See 1\u00a0A, 2\u00a0B."),
                page.texts("//section[@id='findings']/p"));
        assertEquals(List.of("failed", "not accepted"), page.texts("//nav//b"));
        assertEquals("Warning: Too coarse.", page.text("//section[@id='chapter-a']/p"));
        assertEquals("Failed, no results: No root.", page.text("//section[@id='chapter-c']/p"));
        assertTrue(page.text("//section[@id='chapter-d']/p").startsWith("Not accepted"));
    }

    @Test
    void showsAResultThatIsAboutNoRotor() {
        Xml page = page(Result.builder().table(counting("cases", 2).build()));
        assertEquals(List.of("findings", "chapter-check"), page.texts("//section/@id"));
        assertEquals("None.", page.text("//section[@id='findings']/p"));
        assertEquals(List.of("0", "1"), page.texts("//td[not(ancestor::details)]"));
    }

    @Test
    void cutsOnlyLongTablesOfDetailAndSaysSo() {
        Result result = Result.builder()
                .table(counting("main", 400).headline().build())
                .table(counting("detail", 400).build())
                .build();
        Xml page = page(Document.of(Models.open(example("two-disk")), List.of(Chapter.of("Sweep", result))));
        assertEquals(400, page.all("//div[h3='main']//tbody/tr").size());
        assertEquals(300, page.all("//details//tbody/tr").size());
        assertEquals(
                "Only the first 300 of 400 rows are shown. The CSV has them all: sweep.detail.csv",
                page.text("//details/p"));
    }

    @Test
    void convertsCellsAndLinesUpTheirDecimalPoints() {
        Table table = Table.builder("gaps", "Gaps")
                .number("gap", "Gap", Dimension.LENGTH)
                .number("unused", "Unused", Dimension.MASS)
                .row(-0.00125, Table.BLANK)
                .row(0.0105, Table.BLANK)
                .row(0.1, Table.BLANK)
                .build();
        Xml page = page(Result.builder().table(table));
        assertEquals("Gap (mm)", page.text("//th"));
        assertEquals(List.of("−1.25", "10.5", "100"), page.texts("//td"));
        assertEquals(List.of("--pad:1ch", "--pad:2.5ch"), page.texts("//td/@style"));
    }
}
