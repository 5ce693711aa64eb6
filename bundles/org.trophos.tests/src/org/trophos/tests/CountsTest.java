package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * One table of counts, as people save it. Its prey are 1000.5 + 2t and its predators 3.25 + t/2.
 */
class CountsTest {
  private static final String CLEAN =
      "time,prey,predator\n0,1000.5,3.25\n1,1002.5,3.75\n2,1004.5,4.25\n3,1006.5,4.75\n";

  @TempDir Path folder;

  private Trial fit(byte[] data, String more) throws IOException {
    Files.write(folder.resolve("d.dat"), data);
    Path model =
        Files.writeString(
            folder.resolve("m.model"),
            "population prey = 900, predator = 1\n"
                + "parameter a = 1, b = 1\n"
                + "prey' = a\n"
                + "predator' = b");
    return Trial.on(
        model, "analysis: fit, data: d.dat, starts: 2, estimate: [a, b, prey, predator]" + more);
  }

  private void assertReads(byte[] data, String more) throws IOException {
    Trial trial = fit(data, more);
    assertArrayEquals(
        new double[] {2, 0.5, 1000.5, 3.25, 8},
        Stream.of(
                "estimates.a",
                "estimates.b",
                "estimates.prey",
                "estimates.predator",
                "observations")
            .mapToDouble(trial::number)
            .toArray(),
        1e-4);
  }

  private static String timed(String pattern, int first) {
    return Pattern.compile("(?m)^\\d")
        .matcher(CLEAN)
        .replaceAll(
            time -> String.format(Locale.ROOT, pattern, Integer.parseInt(time.group()) + first));
  }

  @Test
  void aSpreadsheetsErrorIsNoComment() throws IOException {
    fit(CLEAN.replace("\n1,", "\n#DIV/0!,").getBytes(StandardCharsets.UTF_8), "")
        .assertStops(2, "d.dat:3:1: '#DIV/0!'");
  }

  @Test
  void aFirstRowWithNoCountIsPointedOut() throws IOException {
    byte[] data =
        timed("%d", 1900).replace("1000.5,3.25", "NA,NA").getBytes(StandardCharsets.UTF_8);
    assertTrue(
        fit(data, "")
            .warnings()
            .contains("starts at 1901. To start at that row, add 'origin: 1900'"));
    assertEquals(1000.5, fit(data, ", origin: 1900").number("estimates.prey"), 1e-4);
  }

  static Stream<String> forms() {
    String german = CLEAN.replace(',', ';').replace('.', ',');
    return Stream.of(
        CLEAN,
        german,
        "sep=;\n" + german.replace(";100", ";1.00"),
        german.replace(';', '\t'),
        CLEAN.replace(",", "   "),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", ",,\r\n,,,,\r\n"),
        CLEAN.replace(",", "\u00A0, ").toUpperCase(Locale.ROOT),
        CLEAN.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\""),
        CLEAN.replaceAll("1(00\\d\\.5)", "\"1,$1\""),
        "Mites, \"plot 2, north\n# counted 2020, 2021\n\n" + CLEAN + "Source: own counts\n",
        "# " + CLEAN,
        CLEAN.replace("predator\n", "predator\ndays,mites,mites\n"),
        CLEAN + "4,NA,\n5,n/a,-\n6\n",
        CLEAN.replace("time,prey,predator", "Week,Prey (per leaf),n_predators"),
        timed("%d", 1900).replace("time", "Year"),
        timed("2020-02-%d", 26).replace("time", "Date"),
        timed("%d.03.2020", 1),
        timed("3/%d/2020", 11),
        timed("%d Mar 2020", 1),
        "\"time\",\"prey\",\"predator\"\n"
            + "\"1\",0,1000.5,3.25\n"
            + "\"2\",1,1002.5,3.75\n"
            + "\"3\",2,1004.5,4.25\n"
            + "\"4\",3,1006.5,4.75\n",
        CLEAN
            .replace("time,prey,predator", "plot,species,day,count")
            .replaceAll("(?m)^(\\d),(.*),(.*)", "7,Predator,$1,$3\n7,prey ,$1,$2"));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void eachFormGivesTheSameFit(String text) throws IOException {
    assertReads(text.getBytes(StandardCharsets.UTF_8), "");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, \uFEFF",
    "UTF-16LE, \uFEFF",
    "UTF-16BE, \uFEFF",
    "UTF-16LE, ''",
    "windows-1252, ''"
  })
  void eachEncodingGivesTheSameFit(String charset, String mark) throws IOException {
    assertReads(
        (mark + CLEAN.replace("predator", "Räuber")).getBytes(charset),
        ", series: {predator: Räuber}");
  }

  @Test
  void aWorkbookWithDatesGivesTheSameFit() throws IOException {
    String rows =
        IntStream.range(0, 4)
            .mapToObj(
                k ->
                    String.format(
                        Locale.ROOT,
                        "<row r='%d'><c r='B%1$d' s='1'><v>%d</v></c><c"
                            + " r='C%1$d'><f>1+1</f><v>%s</v></c><c r='E%1$d'><v>%s</v></c></row>",
                        k + 4,
                        43831 + 7 * k,
                        1000.5 + 2 * k,
                        3.25 + k / 2.0))
            .collect(Collectors.joining());
    Map<String, String> parts =
        Map.of(
            "xl/workbook.xml",
                "<workbook xmlns:r='r'><sheets><sheet name='Notes' r:id='1'/><sheet name='Counts'"
                    + " r:id='2'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='1' Target='a.xml'/><Relationship Id='2'"
                    + " Target='/xl/b.xml'/></Relationships>",
            "xl/sharedStrings.xml",
                "<sst><si><t>Date</t></si><si><r><t>pr</t></r><r><t>ey</t></r></si></sst>",
            "xl/styles.xml",
                "<styleSheet><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf"
                    + " numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>",
            "xl/a.xml", "<worksheet/>",
            "xl/b.xml",
                "<worksheet><row r='3'><c r='B3' t='s'><v>0</v></c><c r='C3' t='s'><v>1</v></c><c"
                    + " r='E3' t='inlineStr'><is><t>predator</t></is></c></row>"
                    + rows
                    + "</worksheet>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    assertReads(bytes.toByteArray(), ", unit: weeks");
    assertEquals("2020-01-01", fit(bytes.toByteArray(), "").text("origin"));
    fit(Arrays.copyOf(bytes.toByteArray(), 60), "")
        .assertStops(2, "cannot be read as an xlsx workbook");
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of("time;prey\n0;1,234\n1;2,345", "d.dat:2:3: '1,234' could have a decimal mark"),
        Arguments.of("time;prey\n0;1,5\n1;2.5", "has a decimal comma, but '2.5' on line 3"),
        Arguments.of(
            CLEAN.replace('.', ','), "d.dat:2:10: this row has more cells than the header"),
        Arguments.of(CLEAN.replace("4.25", "<5"), "d.dat:4:10: '<5' is not a number"),
        Arguments.of(timed("0%d/02/2020", 1), "could have the day or the month first"),
        Arguments.of(timed("2021-02-%d", 27), "there is no date '2021-02-29'"),
        Arguments.of(CLEAN + "Total,4014,16", "d.dat:6:1: 'Total' is neither a number nor a date"),
        Arguments.of(CLEAN.replace("\n2,", "\n,"), "d.dat:4:1: this row has a count, but no time"),
        Arguments.of(CLEAN.replace("prey,predator", "x,y"), "'series: {prey: x}'"),
        Arguments.of(
            CLEAN.replace("prey,predator", "prey A,prey B"),
            "each of 'prey A', 'prey B' could be 'prey'"),
        Arguments.of(CLEAN.substring(19), "there is no header"),
        Arguments.of("", "there is no header"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void whatIsAmbiguousOrFaultyIsNamed(String text, String message) throws IOException {
    fit(text.getBytes(StandardCharsets.UTF_8), "").assertStops(2, message);
  }

  @Test
  void aStepSettlesWhatTheFileLeavesOpen() throws IOException {
    assertReads(timed("0%d/02/2020", 1).getBytes(StandardCharsets.UTF_8), ", dates: day-first");
    assertReads(timed("%d", 1).getBytes(StandardCharsets.UTF_8), ", origin: 1");
  }
}
