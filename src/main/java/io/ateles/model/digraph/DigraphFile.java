package io.ateles.model.digraph;

import io.ateles.table.Column;
import io.ateles.table.Csv;
import io.ateles.table.Row;
import io.ateles.table.Source;
import io.ateles.table.Table;
import io.ateles.table.TypedNumber;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;

/** Reads a digraph from a table, a list of arcs or a DIMACS file, and writes one as a table. */
public final class DigraphFile {
  private static final Column TAIL = Column.required("tail", "from", "source", "src", "origin");
  private static final Column HEAD = Column.required("head", "to", "target", "dst", "destination");
  private static final Column WEIGHT = Column.optional("weight", "cost", "length", "distance");

  private static final Pattern TABLE_NAME = Pattern.compile("(?i)\\.[ct]sv(\\.gz)?$");
  private static final Pattern HEADINGS =
      Pattern.compile(
          "(?i)(?=.*\\b(tail|from|source|src|origin)\\b)(?=.*\\b(head|to|target|dst|destination)\\b).*");
  private static final Pattern SPACES = Pattern.compile("\\h+");
  private static final Pattern COMMENT = Pattern.compile("^\\h*%.*|(?:^|\\h)#.*");
  private static final Pattern DIMACS_SIZE = Pattern.compile("p \\w+ (\\d{1,9}) (\\d{1,9})");
  private static final Pattern DIMACS_ARC = Pattern.compile("a \\d+ \\d+ \\S+");
  private static final int MAX_LINE = 10_000;

  private final Source source;
  private final List<String> lines;
  private final Digraph.Builder builder = new Digraph.Builder();

  private DigraphFile(Source source) {
    this.source = source;
    lines = source.lines();
  }

  /** A file named .csv or .tsv is a table with headings; any other is recognized by its lines. */
  public static Digraph read(Source source) {
    return TABLE_NAME.matcher(source.name()).find() ? readTable(source) : readText(source);
  }

  private static Digraph readTable(Source source) {
    Digraph.Builder builder = new Digraph.Builder();
    try (Table table = Table.open(source, TAIL, HEAD, WEIGHT).limit(Digraph.MAX_ARCS)) {
      for (Row row : table) {
        add(
            builder,
            row.text(TAIL),
            row.text(HEAD),
            table.has(WEIGHT) ? row.nonNegative(WEIGHT) : 1,
            row::error);
      }
    }
    return builder.build();
  }

  static Digraph readText(Source source) {
    DigraphFile file = new DigraphFile(source);
    boolean first = true;
    // In a list of arcs "c" may be a vertex, so only the line after such ones tells the format.
    for (int line = 1; line <= file.lines.size(); line++) {
      String[] words = file.words(line);
      String text = String.join(" ", words);
      if (words.length == 0) {
        continue;
      }
      if (DIMACS_SIZE.matcher(text).matches() || DIMACS_ARC.matcher(text).matches()) {
        return file.readDimacs();
      }
      if (!words[0].equals("c")) {
        return first && HEADINGS.matcher(text).matches() ? readTable(source) : file.readList();
      }
      first = false;
    }
    if (first) {
      throw source.error("it holds no arc; write one a line, as 'tail head' or 'tail head weight'");
    }
    return file.readList();
  }

  private String[] words(int line) {
    String whole = lines.get(line - 1);
    if (whole.length() > MAX_LINE) {
      throw source.error(
          line, "it is longer than " + MAX_LINE + " characters; write one arc a line");
    }
    String text = SPACES.matcher(COMMENT.matcher(whole).replaceFirst("")).replaceAll(" ").strip();
    return text.isEmpty() ? new String[0] : text.split(" ", -1);
  }

  private Digraph readList() {
    int width = 0;
    for (int line = 1; line <= lines.size(); line++) {
      String[] words = words(line);
      if (words.length == 0) {
        continue;
      }
      if (words.length < 2
          || words.length > 3
          || words[0].endsWith(",")
          || words[0].endsWith(";")) {
        throw source.error(
            line,
            "expected 'tail head' or 'tail head weight'; for commas or names with spaces, use a .csv file with the headings tail,head");
      }
      if (width != 0 && words.length != width) {
        throw source.error(
            line,
            "it has %s words and the lines above have %s; give every arc a weight, or none"
                .formatted(words.length, width));
      }
      width = words.length;
      add(line, words[0], words[1], width == 3 ? words[2] : "1");
    }
    return builder.build();
  }

  private Digraph readDimacs() {
    int vertices = -1;
    int promised = -1;
    int arcs = 0;
    for (int line = 1; line <= lines.size(); line++) {
      String[] words = words(line);
      if (words.length == 0 || words[0].equals("c")) {
        continue;
      }
      Matcher size = DIMACS_SIZE.matcher(words[0].equals("p") ? String.join(" ", words) : "");
      if (size.matches() && vertices < 0 && arcs == 0) {
        vertices = Integer.parseInt(size.group(1));
        promised = Integer.parseInt(size.group(2));
        addVertices(line, vertices);
      } else if (words[0].equals("a") && (words.length == 3 || words.length == 4)) {
        int most = vertices < 0 ? Integer.MAX_VALUE : vertices;
        add(
            line,
            numbered(line, words[1], most),
            numbered(line, words[2], most),
            words.length == 4 ? words[3] : "1");
        arcs++;
      } else {
        throw source.error(line, "expected a DIMACS arc, 'a tail head weight'");
      }
    }
    if (promised >= 0 && arcs != promised) {
      throw source.error(
          "its p line promises %s arcs, and it holds %s; is it cut short?"
              .formatted(promised, arcs));
    }
    return builder.build();
  }

  private void addVertices(int line, int vertices) {
    if (vertices < 1 || vertices > Digraph.MAX_VERTICES) {
      throw source.error(line, "the number of vertices must be from 1 to " + Digraph.MAX_VERTICES);
    }
    for (int vertex = 1; vertex <= vertices; vertex++) {
      builder.vertex(Integer.toString(vertex));
    }
  }

  private String numbered(int line, String word, int most) {
    int vertex = NumberUtils.toInt(word, 0);
    if (vertex < 1 || vertex > most) {
      throw source.error(
          line,
          "'%s' is no vertex; DIMACS numbers them from 1 to the count on the p line"
              .formatted(word));
    }
    return Integer.toString(vertex);
  }

  private void add(int line, String tail, String head, String weight) {
    Function<String, IllegalArgumentException> error = problem -> source.error(line, problem);
    add(
        builder,
        tail,
        head,
        TypedNumber.parse(weight, problem -> error.apply("the weight " + problem)),
        error);
  }

  private static void add(
      Digraph.Builder builder,
      String tail,
      String head,
      double weight,
      Function<String, IllegalArgumentException> error) {
    try {
      builder.arc(tail, head, weight);
    } catch (IllegalArgumentException e) {
      throw error.apply(String.valueOf(e.getMessage()));
    }
  }

  /** The arcs as tail,head,weight, which {@link #read} takes again. */
  public static Csv write(Digraph graph) {
    Csv csv = new Csv("tail", "head", "weight");
    for (int arc = 0; arc < graph.arcs(); arc++) {
      csv.row(graph.name(graph.tail(arc)), graph.name(graph.head(arc)), graph.weight(arc));
    }
    return csv;
  }
}
