package org.weft.backend.mona;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weft.backend.InexpressibleException;
import org.weft.backend.Target;
import org.weft.backend.lower.Labels;
import org.weft.backend.lower.Runs;
import org.weft.backend.lower.Spelling;
import org.weft.backend.lower.Sums;
import org.weft.backend.text.Names;
import org.weft.backend.text.Printer;
import org.weft.backend.text.Scope;
import org.weft.backend.text.Templates;
import org.weft.backend.text.Text;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Graph;
import org.weft.logic.Kind;
import org.weft.logic.Quantity;
import org.weft.logic.Signature;
import org.weft.logic.Syntax;
import org.weft.logic.Type;
import org.weft.logic.Variable;
import org.weft.logic.evidence.Acceptor;

/**
 * The declarations of one MONA file, each after those that it uses. Inside a predicate, copy 0 is
 * the current configuration and copy 1 the next; a predicate takes the tracks that it reads.
 */
final class Script extends Printer {
  /** A test for more values than this is printed bit by bit, and not by their names. */
  private static final int NAMED_VALUES = 8;

  private final Tracks tracks;
  private final Templates.Lookup copies;
  private final boolean array;
  private final List<String> declarations = new ArrayList<>();
  private final List<String> checks = new ArrayList<>();
  private final Map<Definition, Pred> preds = new HashMap<>();
  private final Map<String, Map<List<Integer>, String>> values = new HashMap<>();

  /** What the predicate being printed has read so far. */
  private Set<Tracks.Slot> read = slotSet();

  private record Pred(String name, List<String> tracks, Collection<Tracks.Slot> slots) {}

  Script(Signature signature) {
    super(new Templates(Target.MONA), new Names(Set.of()));
    this.tracks = new Tracks(signature, templates, names);
    this.copies = tracks.lookup();
    this.array = signature.kind() == Kind.ARRAY;
    List<Formula> legal =
        tracks.variables().stream().map(variable -> Spelling.wellFormed(variable, false)).toList();
    define("legal", 1, List.of(), Formulas.and(legal));
  }

  private static Set<Tracks.Slot> slotSet() {
    return new TreeSet<>(Comparator.comparing(Tracks.Slot::row).thenComparing(Tracks.Slot::copy));
  }

  Tracks tracks() {
    return tracks;
  }

  boolean array() {
    return array;
  }

  String render(String template, @Nullable Object... arguments) {
    return templates.render(template, arguments);
  }

  /** Adds a template whose first parameter is {@link Tracks#lookup}. */
  void add(String template, @Nullable Object... arguments) {
    declarations.add(
        render(template, Stream.concat(Stream.of(copies), Arrays.stream(arguments)).toArray()));
  }

  /** Adds a template that declares a closed predicate of this name, which must be valid. */
  void check(String template, String name, @Nullable Object... arguments) {
    add(template, Stream.concat(Stream.of(name), Arrays.stream(arguments)).toArray());
    checks.add(name);
  }

  /** Demands that a formula without cells is valid. */
  void check(String name, Formula formula) {
    define(name, 0, List.of(), formula);
    checks.add(name);
  }

  List<String> declarations() {
    return declarations;
  }

  List<String> checks() {
    return checks;
  }

  /** Declares a predicate that takes all tracks of the first so many copies, then the binders. */
  Definition define(String name, int arity, List<Binder> parameters, Formula body) {
    List<Tracks.Slot> slots = tracks.slots(IntStream.range(0, arity).toArray());
    Definition definition = new Definition(name, parameters, body);
    preds.put(definition, declare(name, definition, slots));
    return definition;
  }

  /** Lets formulas call a predicate that a template declares. */
  private Definition external(String name, int arity, List<Binder> parameters) {
    List<Tracks.Slot> slots = tracks.slots(IntStream.range(0, arity).toArray());
    Definition definition = new Definition(name, parameters, Formula.TRUE);
    preds.put(definition, new Pred(name, tracks.names(slots), slots));
    return definition;
  }

  /** Declares a predicate's value in a state of a trace; {@code next} is -1 after the last. */
  Definition instant(String name, Definition formula, int now, int next) {
    Scope scope = bind(Scope.EMPTY, formula.parameters());
    Text call = print(formula.call(formula.parameters()), scope);
    int slots = Objects.requireNonNull(preds.get(formula)).slots().size();
    String onMove = next < 0 ? "onEveryMove" : "onMove";
    String template = slots > tracks.variables().size() ? onMove : "inState";
    add(template, name, parameters(formula.parameters(), scope), call, now, next);
    return external(name, 0, formula.parameters());
  }

  /** Declares a set, a relation, or a set with the bound of a rank as one more parameter. */
  Definition acceptor(String name, Acceptor acceptor, int arity, boolean ranked) {
    List<Variable> rows = new ArrayList<>(tracks.variables().stream().map(Spelling::row).toList());
    List<Tracks.Slot> slots = tracks.slots(IntStream.range(0, arity).toArray());
    if (ranked) {
      rows.add(Tracks.RANK);
      slots.add(new Tracks.Slot(Tracks.RANK.name(), 0));
    }
    Binder at = Binder.position("p");
    Graph graph = Labels.graph(acceptor, rows, arity == 2, at);
    Binder end = array ? null : Binder.position("end");
    Runs.Guess guess = Runs.guess(graph, at, end);
    List<Binder> parameters =
        Stream.concat(guess.states().stream(), Stream.ofNullable(end)).toList();
    declare(name + "_run", new Definition(name, parameters, guess.accepts()), slots);
    List<String> states = bind(Scope.EMPTY, guess.states()).names(guess.states());
    add("acceptor", name, graph.states().size(), states, tracks.bindings(slots, c -> true), array);
    return external(name, arity, List.of());
  }

  private Pred declare(String name, Definition definition, @Nullable List<Tracks.Slot> slots) {
    Set<Tracks.Slot> outer = read;
    read = slotSet();
    Scope scope = bind(Scope.EMPTY, definition.parameters());
    Text body = print(definition.body(), scope);
    Collection<Tracks.Slot> taken = slots == null ? read : slots;
    read = outer;
    Pred pred = new Pred(name, tracks.names(taken), taken);
    declarations.add(
        render("pred", name, pred.tracks(), parameters(definition.parameters(), scope), body));
    return pred;
  }

  private List<String> parameters(List<Binder> binders, Scope scope) {
    return binders.stream().map(binder -> bound(binder, scope)).toList();
  }

  @Override
  protected String wish(Binder binder) {
    if (binder.sort() == Binder.Sort.REAL) {
      throw new InexpressibleException("MONA cannot quantify over the real " + binder.name());
    }
    return (binder.sort() == Binder.Sort.POSITION ? "p_" : "s_") + Names.ascii(binder.name());
  }

  @Override
  public Text print(Formula formula, Scope scope) {
    Formula lowered = Spelling.lower(formula);
    if (lowered instanceof Formula.In f) {
      return test(f, scope);
    } else if (lowered instanceof Formula.Not f && f.operand() instanceof Formula.Member in) {
      return Text.comparison(render("absent", scope.name(in.position()), scope.name(in.set())));
    } else if (lowered instanceof Formula.Same f) {
      return same(f, scope);
    } else if (lowered instanceof Formula.Linear f) {
      return linear(f, scope);
    } else if (lowered instanceof Formula.Word f) {
      return print(Runs.of(f), scope);
    } else if (lowered instanceof Formula.AtLeast f) {
      return print(Runs.of(f), scope);
    } else if (lowered instanceof Formula.Enabled f) {
      return enabled(f, scope);
    } else if (lowered instanceof Formula.Call f) {
      Pred pred = preds.get(f.definition());
      if (pred == null) {
        String name = names.declare("d_" + Names.ascii(f.definition().name()));
        pred = declare(name, f.definition(), null);
        preds.put(f.definition(), pred);
      }
      read.addAll(pred.slots());
      return Text.tight(render("call", pred.name(), pred.tracks(), scope.names(f.arguments())));
    }
    return super.print(lowered, scope);
  }

  private List<String> use(Cell cell) {
    Tracks.Slot slot = new Tracks.Slot(cell.variable().name(), cell.primed() ? 1 : 0);
    read.add(slot);
    return tracks.of(slot);
  }

  private static String position(Cell cell, Scope scope) {
    return scope.name(Objects.requireNonNull(cell.at()));
  }

  private Text test(Formula.In test, Scope scope) {
    Cell cell = test.cell();
    List<String> bits = use(cell);
    List<String> at = List.of(position(cell, scope));
    if (test.codes().isEmpty()) {
      return print(Formula.FALSE, scope);
    } else if (cell.variable().type() instanceof Type.Bool && test.codes().size() == 1) {
      String template = test.codes().get(0) == 1 ? "member" : "absent";
      return Text.comparison(render(template, at.get(0), bits.get(0)));
    }
    List<List<Integer>> groups =
        test.codes().size() > NAMED_VALUES
            ? List.of(test.codes())
            : test.codes().stream().map(List::of).toList();
    List<Text> cases = new ArrayList<>();
    for (List<Integer> codes : groups) {
      cases.add(Text.tight(render("call", values(cell.variable(), codes, bits.size()), bits, at)));
    }
    return join("or", cases);
  }

  /** The name of the predicate that tests for these codes. */
  private String values(Variable row, List<Integer> codes, int width) {
    Map<List<Integer>, String> known = values.computeIfAbsent(row.name(), key -> new HashMap<>());
    String name = known.get(codes);
    if (name == null) {
      String value = codes.size() == 1 ? row.finite().name(codes.get(0)) : "some";
      name = names.declare("is_" + Names.ascii(row.name()) + "_" + Names.ascii(value));
      List<Binder> bits =
          IntStream.range(0, width).mapToObj(k -> new Binder("bit" + k, Binder.Sort.SET)).toList();
      Binder at = Binder.position("i");
      List<Binder> parameters = Stream.concat(bits.stream(), Stream.of(at)).toList();
      declare(name, new Definition(name, parameters, Runs.among(codes, bits, at)), List.of());
      known.put(codes, name);
    }
    return name;
  }

  private Text same(Formula.Same same, Scope scope) {
    List<String> left = use(same.left());
    List<String> right = use(same.right());
    String here = position(same.left(), scope);
    String there = position(same.right(), scope);
    List<Text> bits = new ArrayList<>();
    for (int k = 0; k < left.size(); k++) {
      Text one = Text.comparison(render("member", here, left.get(k)));
      Text other = Text.comparison(render("member", there, right.get(k)));
      bits.add(join("iff", List.of(one, other)));
    }
    return join("and", bits);
  }

  private Text linear(Formula.Linear linear, Scope scope) {
    Formula simpler = Sums.byCases(linear, type -> false);
    simpler = simpler.equals(linear) ? Sums.withoutRemainder(linear) : simpler;
    if (!simpler.equals(linear)) {
      return print(simpler, scope);
    }
    Function<Quantity, String> track =
        leaf -> leaf instanceof Cell cell ? use(cell).get(0) : scope.name((Binder) leaf);
    return new Arithmetic(templates, track).print(linear);
  }

  private Text enabled(Formula.Enabled enabled, Scope scope) {
    List<Binder> free = List.copyOf(Syntax.free(enabled));
    Set<Tracks.Slot> outer = read;
    read = slotSet();
    Scope inner = bind(Scope.EMPTY, free);
    List<Text> body = new ArrayList<>(List.of(print(enabled.action(), inner)));
    for (Variable variable : tracks.variables()) {
      Formula legal = Spelling.wellFormed(variable, true);
      if (read.contains(new Tracks.Slot(variable.name(), 1)) && !Formulas.isConstant(legal, true)) {
        body.add(print(legal, inner));
      }
    }
    List<Tracks.Slot> now = read.stream().filter(slot -> slot.copy() == 0).toList();
    String name = names.declare("enabled");
    declarations.add(
        render(
            "enabled",
            name,
            tracks.bindings(now, copy -> true).stream().map(Tracks.Binding::outer).toList(),
            parameters(free, inner),
            tracks.bindings(read, copy -> copy == 0),
            join("and", body)));
    read = outer;
    read.addAll(now);
    return Text.tight(render("call", name, tracks.names(now), scope.names(free)));
  }
}
