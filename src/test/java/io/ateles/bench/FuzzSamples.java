package io.ateles.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ateles.covering.ArrayFile;
import io.ateles.model.flowshop.FlowShopFiles;
import io.ateles.model.image.PictureFile;
import io.ateles.model.inventory.Costs;
import io.ateles.model.inventory.Estimate;
import io.ateles.model.inventory.Notes;
import io.ateles.model.inventory.Period;
import io.ateles.model.inventory.Sales;
import io.ateles.model.inventory.SalesRules;
import io.ateles.model.regression.Measurements;
import io.ateles.model.vending.Capacities;
import io.ateles.model.vending.LoggedRoute;
import io.ateles.model.vending.SalesLog;
import io.ateles.plugin.AlgorithmEntry;
import io.ateles.plugin.AtelesProblems;
import io.ateles.plugin.Catalogue;
import io.ateles.plugin.ProblemEntry;
import io.ateles.study.Results;
import io.ateles.study.Study;
import io.ateles.study.StudyFile;
import io.ateles.study.StudyRunner;
import io.ateles.table.Source;
import io.ateles.testing.Checkpoints;
import io.ateles.testing.SavedForm;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.file.PathUtils;
import org.moeaframework.core.Problem;
import org.moeaframework.core.spi.ProblemFactory;

/**
 * Valid inputs for each parser, in a scratch copy of the examples, and the calls that read them.
 */
final class FuzzSamples {
  private static final int STREAM_HEADER = 4;

  interface Reader {
    void read(Path file) throws Exception;
  }

  interface Damage {
    byte[] apply(Mutations mutations, byte[] valid) throws IOException;
  }

  record Sample(Path file, byte[] valid, Damage damage, Reader reader) {}

  private final Path folder;
  private final AtelesProblems problems = new AtelesProblems();
  private final Map<String, List<Sample>> byParser = new LinkedHashMap<>();

  private FuzzSamples(Path folder) {
    this.folder = folder;
  }

  static Map<String, List<Sample>> in(Path folder) throws IOException {
    Files.createDirectories(folder);
    PathUtils.cleanDirectory(folder);
    PathUtils.copyDirectory(Path.of("resources").toAbsolutePath(), folder.toAbsolutePath());
    FuzzSamples samples = new FuzzSamples(folder);
    samples.addTables();
    samples.addInstances();
    samples.addStudies();
    samples.addCheckpoints();
    samples.addNames();
    return samples.byParser;
  }

  private void addTables() throws IOException {
    for (String table : List.of("columns", "products")) {
      file("vending", "vending/one-machine/" + table + ".csv", inFolder("vending:%s"));
    }
    for (String table : List.of("sales", "capacities")) {
      file("vending-logs", "vending/sales-log/" + table + ".csv", FuzzSamples::readVendingLog);
    }
    Reader items = problem("inventory:%s?budget=1e6&capacity=1e6");
    file("inventory", "inventory/retail-10.csv", items);
    String clean = Files.readString(folder.resolve("inventory/retail-10.csv"));
    for (int form = 0; form < 8; form++) {
      byte[] saved = new SavedForm(form).save(clean, Set.of("item"));
      add("inventory", "saved.csv", saved, Mutations::apply, items);
    }
    file("sales", "inventory/sales.csv", FuzzSamples::readSales);
    for (String table : List.of("orders", "locations", "groups", "current")) {
      file("slotting", "slotting/small-warehouse/" + table + ".csv", inFolder("slotting:%s"));
    }
    Reader wages =
        inFolder(
            "plm:%1$s/synthetic-wages.csv?response=wage&smooth=experience&log=true"
                + "&constraints=%1$s/wage-constraints.csv");
    file("regression", "regression/synthetic-wages.csv", wages);
    file("regression", "regression/wage-constraints.csv", wages);
    file("regression", "regression/synthetic-sensors.csv", problem("linear:%s?response=yield"));
    file(
        "regression",
        "regression/synthetic-wafers.csv",
        file -> Measurements.ofWafers(Source.of(file)).waferBasis(3, null));
  }

  private void addInstances() throws IOException {
    for (String model : List.of("diode", "spring", "truss")) {
      file("formulas", "models/" + model + ".txt", problem("model:%s"));
    }
    String array = Files.readString(Path.of("aca-tables", "aca-t2-v9-k10.txt"));
    text("arrays", "array.txt", array, file -> ArrayFile.read(file, 2));
    Reader shop = problem("flowshop:%s?factories=2");
    file("flowshop", "flowshop/example-5x2.json", shop);
    text("flowshop", "matrix.txt", "3 2\n5 6 7\n8 9 4\n", shop);
    text("flowshop", "pairs.txt", "3 2\n2\n0 5 1 8\n0 6 1 9\n0 7 1 4\n", shop);
    for (String table : List.of("jobs", "setups")) {
      file("flowshop", "flowshop/paint-shop/" + table + ".csv", FuzzSamples::readPaintShop);
    }
    file("wall", "wall/site.properties", problem("wall:%s"));
    Reader digraph = problem("digraph:%s");
    file("digraph", "digraph/shuttle.txt", digraph);
    text("digraph", "ring.gr", "c ring\np sp 3 3\na 1 2 5\na 2 3 6\na 3 1 7\n", digraph);
    text("digraph", "ring.csv", "from,to\n1,2\n2,3\n3,1\n2,1\n", digraph);
    text("images", "plain.pgm", "P2\n# grey\n3 2\n255\n0 9 255\n7 80 1\n", PictureFile::read);
    text("images", "raw.pgm", "P5 3 2 255\nabcdef", PictureFile::read);
    text("images", "deep.pgm", "P5 3 1 65535\nabcdef", PictureFile::read);
    file("images", "images/synthetic-clean.png", PictureFile::read);
  }

  private void addStudies() throws IOException {
    for (String study : List.of("tour", "engineering", "handlers", "inventory", "idsmo", "wall")) {
      file("studies", "studies/" + study + ".study", file -> StudyFile.read(file).build());
    }
    Path file = folder.resolve("small.study");
    Files.writeString(
        file, "version 1\nruns 2\nevaluations 60\nalgorithm SMO\nalgorithm jSO\nproblem Spring\n");
    Study study = StudyFile.read(file).build();
    resume(study, folder.resolve("runs"));
    file("journals", "runs/study.journal", journal -> resume(study, journal.getParent()));
  }

  private void addCheckpoints() throws IOException {
    for (AlgorithmEntry entry : Catalogue.algorithms()) {
      Path stored = Path.of("src/test/resources/checkpoints/1", entry.name() + ".gz");
      Problem problem = ProblemFactory.getInstance().getProblem(entry.exampleProblem());
      Reader load = file -> Checkpoints.load(entry.create(problem), Files.readAllBytes(file));
      try (InputStream in = new GZIPInputStream(Files.newInputStream(stored))) {
        byte[] valid = in.readAllBytes();
        add("checkpoints", entry.name() + ".state", valid, FuzzSamples::damageBody, load);
        add("forged-checkpoints", entry.name() + ".state", valid, FuzzSamples::forge, load);
      }
    }
  }

  private void addNames() {
    List<String> names = new ArrayList<>();
    for (ProblemEntry entry : Catalogue.problems()) {
      if (!entry.readsFile() && !entry.usage().equals(entry.name())) {
        names.add(entry.name() + (entry.usage().endsWith("[_N]") ? "_10" : ""));
      }
    }
    for (int weight = 0; weight < 8; weight++) {
      names.addAll(
          List.of(
              "FlowShop_2_20_5_50",
              "inventory:@/inventory/retail-10.csv?budget=1e6&service=0.9&objectives=2&decimal=point",
              "vending:@/vending/one-machine?alpha=0.8&encoding=UTF-8&delimiter=comma",
              "slotting:@/slotting/small-warehouse/orders.csv?aisles=5&bays=12&levels=2&buffers=0.1&depot=0,0",
              "flowshop:@/flowshop/example-5x2.json?factories=2&instance=1",
              "wall:@/wall/site.properties?objective=co2&height=4",
              "linear:@/regression/synthetic-sensors.csv?response=yield&holdout=0.25",
              "plm:@/regression/synthetic-wages.csv?response=wage&smooth=experience&knots=3"));
    }
    for (String name : names) {
      text("names", "name.txt", name, this::lookUp);
    }
  }

  /** The folder is put in after the damage, so that a seed means the same wherever it runs. */
  private void lookUp(Path file) throws IOException {
    String name = new String(Files.readAllBytes(file), UTF_8);
    String[] parts = name.split(":", 2);
    if (parts.length == 2) {
      name = parts[0] + ":" + folder + "/" + parts[1].replaceFirst("^@/", "");
    }
    problems.getProblem(name);
  }

  private void file(String parser, String path, Reader reader) throws IOException {
    add(parser, path, Files.readAllBytes(folder.resolve(path)), Mutations::apply, reader);
  }

  private void text(String parser, String path, String text, Reader reader) {
    add(parser, path, text.getBytes(UTF_8), Mutations::apply, reader);
  }

  private void add(String parser, String path, byte[] valid, Damage damage, Reader reader) {
    byParser
        .computeIfAbsent(parser, name -> new ArrayList<>())
        .add(new Sample(folder.resolve(path), valid, damage, reader));
  }

  private static Reader problem(String pattern) {
    return file -> {
      try (Problem problem = Catalogue.problem(pattern.formatted(file)).orElseThrow()) {
        problem.newSolution();
      }
    };
  }

  private static Reader inFolder(String pattern) {
    return file -> problem(pattern).read(file.getParent());
  }

  private static void readVendingLog(Path file) {
    SalesLog log =
        SalesLog.read(Source.of(file.resolveSibling("sales.csv")), LocalDate.MAX, rows -> {});
    Capacities capacities = new Capacities(Source.of(file.resolveSibling("capacities.csv")), 10);
    new LoggedRoute(log, capacities, LoggedRoute.Zoning.TRAY, 90).route();
  }

  private static void readSales(Path file) {
    Sales sales = Sales.read(Source.of(file), SalesRules.by(Period.WEEK), rows -> {});
    Estimate.items(sales, null, Costs.assumed(Period.WEEK), new Notes());
  }

  private static void readPaintShop(Path file) {
    Source setups = Source.of(file.resolveSibling("setups.csv"));
    FlowShopFiles.read(
        "shop",
        Source.of(file.resolveSibling("jobs.csv")),
        new FlowShopFiles.Options(setups, 2, null, null, List.of()));
  }

  private static void resume(Study study, Path runs) throws IOException {
    try (Results results = new StudyRunner(study, runs).threads(1).run()) {
      results.overview();
    }
  }

  /** The stream's own header is read by the caller, before an algorithm sees the file. */
  private static byte[] damageBody(Mutations mutations, byte[] valid) {
    byte[] body = mutations.apply(Arrays.copyOfRange(valid, STREAM_HEADER, valid.length));
    byte[] damaged = Arrays.copyOf(valid, STREAM_HEADER + body.length);
    System.arraycopy(body, 0, damaged, STREAM_HEADER, body.length);
    return damaged;
  }

  /** Damages one field and writes the checksum that fits. */
  private static byte[] forge(Mutations mutations, byte[] valid) throws IOException {
    ByteArrayOutputStream forged = new ByteArrayOutputStream();
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(valid));
        ObjectOutputStream out = new ObjectOutputStream(forged)) {
      out.writeUTF(in.readUTF());
      out.writeInt(in.readInt());
      int fields = in.readInt();
      out.writeInt(fields);
      int victim = mutations.pick(IntStream.range(0, fields).boxed().toList());
      CRC32 checksum = new CRC32();
      for (int field = 0; field < fields; field++) {
        String name = in.readUTF();
        byte[] stored = in.readNBytes(in.readInt());
        byte[] bytes = field == victim ? mutations.apply(stored) : stored;
        out.writeUTF(name);
        out.writeInt(bytes.length);
        out.write(bytes);
        checksum.update(name.getBytes(UTF_8));
        checksum.update(bytes);
      }
      out.writeLong(checksum.getValue());
    }
    return forged.toByteArray();
  }
}
