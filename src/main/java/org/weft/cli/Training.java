package org.weft.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Runs the usual paths once, in silence. The launcher records which classes that loads, and keeps
 * them in an archive for a faster start.
 */
public final class Training {
  /** Options and a small model, and the status that checking it must give. */
  record Lesson(String options, Status status, String model) {}

  private static final String ARRAY =
      """
      local pc : {idle, waiting, busy}
      var locked : bool
      var owner : position
      define wants(i) = pc[i] in {waiting, busy}
      init !locked & word(idle+)
      step ask(i) when idle[i] do pc[i] := waiting
      strongly fair step take(i) when waiting[i] & !locked do pc[i] := busy, locked := true, owner := i
      fair step give(i) when busy[i] do pc[i] := idle, locked := false
      property safe: always count(i. busy[i]) <= 1
      property live: forall i. always (wants(i) -> eventually busy[i])
      property prefix: always forall i, j. i < j -> !wants(i) | !wants(j)
      property loop: forall i. eventually busy[i]
      """;

  private static final String RING =
      """
      letters N, T
      init word(T N*)
      step pass = word((N,N)* (T,N) (N,T) (N,N)*)
      step wrap = word((N,T) (N,N)* (T,N))
      property returns: always eventually T[first]
      property ordered: forall i, j. i < j -> (!T[j] until T[i])
      property soon: always (T[first] -> next next T[first])
      """;

  private static final String INTEGER =
      """
      var x, y : nat
      init x = 0
      step up when y = 0 do x := x + 2
      step down when y > 0 do y := y - 1
      property ends: eventually y = 0
      property returns: always eventually x = 0
      property even: always x % 2 = 0
      property small: always x < 3
      """;

  private static final String REAL =
      """
      var x : real
      init x = 0
      step up when x < 1 do x := x + 1/2
      property bounded: always x <= 1
      property small: always x < 1
      """;

  private static final String STREAM =
      """
      infinite words
      letters N, T
      init word(T N^w)
      step pass = word((T,N) (N,T) (N,N)^w)
      property one: always word(N* T N^w)
      property stays: always T[0]
      """;

  private static final String RMC =
      """
      let
        pc :: {'idle', 'busy'}
        copy(i) = pc[i] = pc'[i]
        enter(i) = (all1 j pc[j] = 'idle') & pc'[i] = 'busy' & (all1 j (j = i | copy(j)))
        leave(i) = pc[i] = 'busy' & pc'[i] = 'idle' & (all1 j (j = i | copy(j)))
      in
        (all1 i pc[i] = 'idle') & (alw (ex1 i (enter(i) | leave(i))))
        & (ev (ex1 i ex1 j (i < j & pc[i] = 'busy' & pc[j] = 'busy')))
      """;

  private static final String LSTAR =
      """
      Initial { init: a; a -> b T; b -> b N; accepting: b; }
      Transition { init: a; a -> b T/N; b -> c N/T; loop: a, c; accepting: c; }
      Bad { init: a; a -> a N; accepting: a; }
      """;

  private static final String RTS =
      """
      {"alphabet": ["n", "t"],
       "initial": {"states": ["a", "b"], "initialStates": ["a"], "accepting": ["b"],
         "transitions": [{"source": "a", "letter": "t", "target": ["b"]},
                         {"source": "b", "letter": "n", "target": ["b"]}]},
       "transducer": {"states": ["a", "b", "c"], "initialStates": ["a"], "accepting": ["c"],
         "transitions": [{"source": "a", "letter": "[n,n]", "target": ["a"]},
                         {"source": "a", "letter": "[t,n]", "target": ["b"]},
                         {"source": "b", "letter": "[n,t]", "target": ["c"]},
                         {"source": "c", "letter": "[n,n]", "target": ["c"]}]},
       "properties": {"lost": {"states": ["a"], "initialStates": ["a"], "accepting": ["a"],
         "transitions": [{"source": "a", "letter": "n", "target": ["a"]}]}}}
      """;

  private static final String RTS_PATTERNS =
      """
      {"alphabet": ["n", "t"], "deadlockThreshold": 2,
       "initial": {"states": ["a", "b"], "initialState": "a", "acceptingStates": ["b"],
         "transitions": [{"origin": "a", "letter": "t", "target": "b"},
                         {"origin": "b", "letter": "n", "target": "b"}]},
       "transducer": {"states": ["a", "b", "c"], "initialState": "a", "acceptingStates": ["c"],
         "transitions": [{"origin": "a", "letter": "(.*),\\\\1", "target": "a"},
                         {"origin": "a", "letter": "t,n", "target": "b"},
                         {"origin": "b", "letter": "n,t", "target": "c"},
                         {"origin": "c", "letter": "(n|t),\\\\1", "target": "c"}]},
       "properties": {}}
      """;

  private Training() {}

  public static void main(String[] words) throws IOException, ClassNotFoundException {
    for (Lesson lesson : lessons()) {
      run(lesson);
    }
    // Reading a file, and ending the process, load classes too.
    OptionalInt unused =
        Main.run(List.of("check", "/dev/null", "--from=weft"), nowhere(), nowhere());
    loadTheRest();
    System.exit(0);
  }

  /** Which methods a check gets to depends on the race, and opening the jar is slow. */
  private static void loadTheRest() throws IOException, ClassNotFoundException {
    try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if (name.endsWith(".class")) {
          String binary = name.substring(0, name.lastIndexOf('.')).replace('/', '.');
          Class.forName(binary, false, Training.class.getClassLoader());
        }
      }
    }
  }

  static List<Lesson> lessons() {
    return List.of(
        new Lesson("--from=weft", Status.VIOLATED, ARRAY),
        new Lesson("--from=weft --json", Status.VIOLATED, RING),
        new Lesson("--from=weft --json", Status.VIOLATED, INTEGER),
        new Lesson("--from=weft", Status.VIOLATED, REAL),
        new Lesson("--from=weft --json", Status.VIOLATED, STREAM),
        new Lesson("--from=rmc --json --property=main", Status.SUCCESS, RMC),
        new Lesson("--from=lstar", Status.SUCCESS, LSTAR),
        new Lesson("--from=rts --json", Status.SUCCESS, RTS),
        new Lesson("--from=rts --json", Status.VIOLATED, RTS_PATTERNS));
  }

  /** The exit status. */
  static int run(Lesson lesson) {
    List<String> words = new ArrayList<>(List.of("check", "-", "--timeout", "10"));
    words.addAll(List.of(lesson.options().split(" ")));
    byte[] model = lesson.model().getBytes(StandardCharsets.UTF_8);
    return Cli.run(
        words,
        new Console(
            new ByteArrayInputStream(model), nowhere(), nowhere(), System.getenv(), Path.of("")));
  }

  private static Console.Channel nowhere() {
    return new Console.Channel(OutputStream.nullOutputStream(), false);
  }
}
