package io.ateles.model.digraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.ateles.table.Source;
import io.ateles.testing.Typos;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigraphFileTest {
  private static Digraph read(String name, String lines) {
    return DigraphFile.read(Source.ofText(name, lines.replace('/', '\n')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          g.txt | % arcs/1  2 2.5 # first//2 1 4
          g.txt | 1 2 2,5/2 1 4
          g.txt | from to cost/1 2 2.5/2 1 4
          g.gr  | c two arcs from one to the other/p sp 2 2/a 1 2 2.5/c/a 2 1 4
          g.gr  | a 1 2 2.5/a 2 1 4
          g.csv | Weight;Target;Source/2,5;2;1/4;1;2
          """)
  void everyFormatGivesTheSameArcs(String name, String lines) {
    assertThat(DigraphFile.write(read(name, lines)))
        .hasToString("tail,head,weight\n1,2,2.5\n2,1,4\n");
  }

  @Test
  void verticesMayBeNamedLikeDimacsKeywords() {
    assertThat(read("g.txt", "c a 1/a p 2/p c 3").arcs()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          % nothing | holds no arc
          a b/b | line 2: expected 'tail head'
          a, b/b, a | line 1: expected 'tail head'
          a b 1/b a | line 2: it has 2 words
          a b x | line 1: the weight 'x' is not a number
          a b -1 | line 1: a weight must be from 0
          p sp 2 1/a 1 3 1 | line 2: '3' is no vertex
          p sp 2 2/a 1 2 1 | promises 2 arcs
          p edge 2 1/e 1 2 | line 2: expected a DIMACS arc
          p sp 999999999 1 | line 1: the number of vertices
          """)
  void aFaultIsNamed(String lines, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read("g.txt", lines))
        .withMessageStartingWith("g.txt")
        .withMessageContaining(message);
  }

  @Test
  void typosGiveADigraphOrAMessage() {
    Typos.survive(Source.bundled("digraph/shuttle.txt").text(), 200, DigraphFile::readText);
    Typos.survive(
        "c a ring\np sp 3 3\na 1 2 5\na 2 3 6\na 3 1 7\nc three vertices and three arcs, with weights\nc and a comment long enough to be cut three times over without any harm\n",
        200,
        DigraphFile::readText);
  }
}
