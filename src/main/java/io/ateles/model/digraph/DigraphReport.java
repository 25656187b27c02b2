package io.ateles.model.digraph;

import io.ateles.model.digraph.MinimalStructure.Bound;
import io.ateles.model.digraph.MinimalStructure.Chain;
import io.ateles.report.Cell;
import io.ateles.report.Numbers;
import io.ateles.report.Report;
import io.ateles.report.ReportTable;
import io.ateles.table.Csv;
import io.ateles.table.OutputFolder;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The findings on one digraph, gathered as lines of text, tables and a page. */
public final class DigraphReport {
  private static final List<String> TABLES =
      List.of("cycle.csv", "subgraph.csv", "chains.csv", "ears.csv");
  private static final int MAX_NAMES = 40;
  private static final int MAX_ROWS = 100;

  private final Digraph graph;
  private final OutputFolder files;
  private final Report page = new Report("Digraph");
  private final List<String> lines = new ArrayList<>();
  private final List<String> written = new ArrayList<>();
  private IntPredicate markedArcs = arc -> false;
  private String marks = "";

  /** Starts with the verdict and its witness. */
  public DigraphReport(String name, Digraph graph, Verdict verdict, OutputFolder files) {
    this.graph = graph;
    this.files = files;
    lines.add(
        "%s: n = %s, m = %s."
            .formatted(name, Numbers.whole(graph.vertices()), Numbers.whole(graph.arcs())));
    page.subtitle(name)
        .tile("Vertices (n)", Numbers.whole(graph.vertices()))
        .tile("Arcs (m)", Numbers.whole(graph.arcs()));
    String sentence = "Minimal strong: every vertex reaches every other, and no arc can be spared.";
    if (verdict instanceof Verdict.Unreachable pair) {
      sentence =
          "Not strong: no path leads from %s to %s."
              .formatted(graph.name(pair.from()), graph.name(pair.to()));
    } else if (verdict instanceof Verdict.Removable spare) {
      String arc = walk(List.of(graph.tail(spare.arc()), graph.head(spare.arc())));
      String reason =
          switch (spare.detour().size()) {
            case 1 -> "it is a loop";
            case 2 -> "it is listed twice";
            default -> "there is the path " + walk(spare.detour());
          };
      sentence = "Strong, but not minimal: the arc %s can go, since %s.".formatted(arc, reason);
      markedArcs = each -> each == spare.arc();
      marks = "The removable arc is red. ";
    }
    lines.add(sentence);
    page.notice(sentence);
  }

  /** Adds the longest cycle found. */
  public void addCycle(int[] cycle, Answer answer) {
    if (cycle.length == 0) {
      say("The digraph has no cycle.");
      return;
    }
    page.section("Longest cycle");
    say(
        "Longest cycle: %s. %s"
            .formatted(Numbers.count(cycle.length, "arc"), quality(answer, "upper")));
    showCycle(cycle);
  }

  /** Adds a cycle that the user named. */
  public void addGivenCycle(int[] cycle) {
    page.section("Your cycle");
    say("Your cycle has " + Numbers.count(cycle.length, "arc") + ".");
    showCycle(cycle);
  }

  private void showCycle(int[] cycle) {
    say(
        "  "
            + walk(
                IntStream.rangeClosed(0, cycle.length)
                    .mapToObj(i -> cycle[i % cycle.length])
                    .toList()));
    Csv table = new Csv("position", "vertex");
    int[] next = new int[graph.vertices()];
    Arrays.fill(next, Incidence.NONE);
    for (int i = 0; i < cycle.length; i++) {
      table.row(i + 1, graph.name(cycle[i]));
      next[cycle[i]] = cycle[(i + 1) % cycle.length];
    }
    write("cycle.csv", table);
    markedArcs = arc -> next[graph.tail(arc)] == graph.head(arc);
    marks = "The cycle is red. ";
  }

  /** Adds the sparsest strong subgraph found. */
  public void addSubgraph(Digraph kept, Answer answer) {
    page.section("Sparsest strong subgraph");
    say(
        "Sparsest strong subgraph: %s of %s%s. %s"
            .formatted(
                Numbers.whole(kept.arcs()),
                Numbers.count(graph.arcs(), "arc"),
                graph.isWeighted() ? ", of weight " + amount(answer.value()) : "",
                quality(answer, "lower")));
    ReportTable table =
        new ReportTable("Tail", "Head", "Weight").limit(MAX_ROWS, "See subgraph.csv.");
    for (int arc = 0; arc < kept.arcs(); arc++) {
      table.row(kept.name(kept.tail(arc)), kept.name(kept.head(arc)), kept.weight(arc));
    }
    page.collapsible("The arcs to keep", part -> part.table(table));
    write("subgraph.csv", DigraphFile.write(kept));
    markedArcs = arc -> kept.hasArc(graph.tail(arc), graph.head(arc));
    marks = "The arcs to keep are red. ";
  }

  private static String quality(Answer answer, String side) {
    String bound = "the " + side + " bound of " + amount(answer.bound());
    return switch (answer.proof()) {
      case BOUND -> "Proved optimal: it meets " + bound + ".";
      case ENUMERATION -> "Optimal by enumeration; " + bound + " cannot be met.";
      case NONE ->
          "Not proved optimal: it is %s from %s."
              .formatted(amount(Math.abs(answer.value() - answer.bound())), bound);
    };
  }

  /**
   * Adds the drawing, and for a minimal strong digraph its structure about the cycle, if there is
   * one.
   */
  public List<String> finish(int[] cycle) {
    if (graph.vertices() <= Drawing.MAX_VERTICES && graph.arcs() <= Drawing.MAX_ARCS) {
      page.section("Drawing")
          .figure(new Drawing(graph, markedArcs), marks + "Linear vertices are hollow.");
    }
    if (MinimalStructure.appliesTo(graph)) {
      MinimalStructure structure = new MinimalStructure(graph);
      addChains(structure);
      if (cycle.length > 0) {
        addBounds(structure.bounds(cycle));
        addEars(structure.ears(cycle));
      }
      addPolynomial(structure);
    }
    TABLES.stream().filter(name -> !written.contains(name)).forEach(files::remove);
    files.add("report.html", page.html());
    return lines;
  }

  private void addChains(MinimalStructure structure) {
    List<Chain> chains = structure.chains();
    page.section("Chains")
        .paragraph(
            "A linear vertex has one arc in and one out, and a chain is a path of them. The digraph stays strong without an external chain.");
    say(
        "Linear vertices: lambda = %s, in %s (%s external). No cycle is longer than min(2 lambda, 2n - m) = %s."
            .formatted(
                Numbers.whole(structure.linearVertices()),
                Numbers.count(chains.size(), "maximal chain"),
                Numbers.whole(chains.stream().filter(Chain::external).count()),
                Numbers.whole(structure.cycleBound())));
    ReportTable table =
        new ReportTable("Chain", "Vertices", "External").limit(MAX_ROWS, "See chains.csv.");
    Csv csv = new Csv("chain", "vertex", "external");
    for (int i = 0; i < chains.size(); i++) {
      String external = chains.get(i).external() ? "yes" : "no";
      table.row(i + 1, walk(chains.get(i).vertices()), external);
      for (int vertex : chains.get(i).vertices()) {
        csv.row(i + 1, graph.name(vertex), external);
      }
    }
    page.collapsible("The maximal chains", part -> part.table(table));
    write("chains.csv", csv);
  }

  private void addBounds(List<Bound> bounds) {
    ReportTable table = new ReportTable("Result", "Statement", "Here");
    for (Bound bound : bounds) {
      String values = bound.lesser() + " ≤ " + bound.greater();
      table.row(
          bound.source(),
          bound.statement().replace("<=", "≤"),
          bound.holds() ? Cell.good(values) : Cell.bad(values));
    }
    page.section("Bounds")
        .paragraph(
            "From Arcos-Argudo et al. (2024), where q is the length of the cycle above. They hold for minimal strong digraphs only.")
        .table(table);
  }

  private void addEars(List<List<Integer>> ears) {
    ReportTable table = new ReportTable("Ear", "Path").limit(MAX_ROWS, "See ears.csv.");
    Csv csv = new Csv("ear", "vertex");
    for (int i = 0; i < ears.size(); i++) {
      table.row(i + 1, walk(ears.get(i)));
      for (int vertex : ears.get(i)) {
        csv.row(i + 1, graph.name(vertex));
      }
    }
    page.section("Ears")
        .paragraph("The first ear is the cycle. Each other starts and ends on earlier ones.")
        .collapsible(Numbers.count(ears.size(), "ear"), part -> part.table(table));
    write("ears.csv", csv);
  }

  private void addPolynomial(MinimalStructure structure) {
    page.section("Characteristic polynomial");
    if (graph.vertices() > MinimalStructure.MAX_POLYNOMIAL) {
      page.paragraph(
          "It is computed for at most " + MinimalStructure.MAX_POLYNOMIAL + " vertices.");
      return;
    }
    List<BigInteger> coefficients = structure.coefficients();
    ReportTable table = new ReportTable("i", "Coefficient", "Bound");
    for (int i = 1; i < coefficients.size(); i++) {
      if (coefficients.get(i).signum() != 0) {
        table.row(i, coefficients.get(i).toString(), structure.coefficientBound(i).toString());
      }
    }
    page.paragraph(
            "The non-zero coefficients of x^(n - i). By Proposition 7 none exceeds n choose i in magnitude.")
        .table(table);
  }

  /** Adds a line to the summary and the page. */
  public void say(String line) {
    lines.add(line);
    page.paragraph(line.strip());
  }

  private void write(String name, Csv table) {
    files.add(name, table);
    written.add(name);
  }

  private String walk(List<Integer> vertices) {
    return vertices.stream().limit(MAX_NAMES).map(graph::name).collect(Collectors.joining(" > "))
        + (vertices.size() > MAX_NAMES ? " > ..." : "");
  }

  private static String amount(double value) {
    return Numbers.significant(value, 10);
  }
}
