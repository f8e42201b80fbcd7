package org.weft.backend.tormc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.weft.backend.Conclusion;
import org.weft.backend.InexpressibleException;
import org.weft.backend.Request;
import org.weft.backend.Target;
import org.weft.backend.Translation;
import org.weft.backend.lower.Alphabet;
import org.weft.backend.lower.Compiled;
import org.weft.backend.lower.Diagram;
import org.weft.backend.text.Names;
import org.weft.backend.text.Templates;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Condition;
import org.weft.logic.Formula;
import org.weft.logic.Kind;
import org.weft.logic.Property;
import org.weft.logic.Signature;
import org.weft.logic.Syntax;
import org.weft.logic.Type;
import org.weft.logic.Variable;
import org.weft.logic.evidence.Evidence;

/** Writes the automata of a Büchi regular system, and the C program that tests its emptiness. */
public final class TormcWriter {
  /** The rounds of iteration if no depth is given. */
  public static final int DEPTH = 32;

  private static final Map<String, Conclusion> MEANINGS =
      Map.of(
          "holds", Conclusion.HOLDS,
          "violated", Conclusion.VIOLATED,
          "accepted", Conclusion.EVIDENCE_ACCEPTED,
          "rejected", Conclusion.EVIDENCE_REJECTED,
          "unknown", Conclusion.OPEN);

  private record Field(String name, int low, int bits, List<String> values) {}

  private record Question(
      String stem, int width, int rounds, boolean loops, boolean array, boolean certified) {}

  private TormcWriter() {}

  public static Translation write(Request request, String stem, String main) {
    Optional<Request.Certified> certified = request.certified();
    BuchiSystem system = certified.map(c -> c.query().system()).orElseGet(request::system);
    SortedMap<String, byte[]> files = new TreeMap<>();
    Map<String, Diagram> sets = new LinkedHashMap<>();
    if (certified.isPresent()) {
      if (!(system.safety() && certified.get().evidence() instanceof Evidence.Proof proof)) {
        throw new InexpressibleException("the C program checks proofs of safety only");
      }
      sets.put("invariant", new Diagram(proof.invariant()));
    } else if (!system.safety()) {
      // Only the paper's augmentation gives one set of accepting configurations.
      system = request.asAugmented().system();
    }
    Compiled compiled = new Compiled(system.signature(), request.limit());
    if (!system.safety()) {
      sets.put("accepting", compiled.set(accepting(system.conditions())));
    }
    sets.put("all", compiled.set(Formula.TRUE));
    sets.put("initial", compiled.set(system.init()));
    sets.put("bad", compiled.set(system.bad()));
    Signature signature = system.signature();
    sets.forEach((name, set) -> files.put(file(stem, name), Lash.write(signature, set, false)));
    files.put(file(stem, "step"), Lash.write(signature, compiled.relation(system.next()), true));
    files.put(main, program(request, system, stem).getBytes(UTF_8));
    return new Translation(main, files, MEANINGS);
  }

  private static Formula accepting(List<Condition> conditions) {
    if (conditions.isEmpty()) {
      return Formula.TRUE;
    }
    Condition only = conditions.get(0);
    if (conditions.size() > 1
        || !only.isBuchi()
        || only.each() != null
        || Syntax.isPrimed(only.grant())) {
      throw new InexpressibleException("its acceptance is not one set of configurations");
    }
    return only.grant();
  }

  private static String file(String stem, String part) {
    return stem + "." + part + ".aut";
  }

  private static String program(Request request, BuchiSystem system, String stem) {
    Alphabet alphabet = new Alphabet(system.signature());
    List<Field> fields = new ArrayList<>();
    for (Variable row : alphabet.rows()) {
      List<String> values =
          row.type() instanceof Type.Enumeration type
              ? type.values().stream().map(Names::remark).toList()
              : List.of();
      fields.add(
          new Field(Names.remark(row.name()), alphabet.offset(row), row.finite().bits(), values));
    }
    Question question =
        new Question(
            Names.remark(stem),
            Lash.width(alphabet),
            request.depth().orElse(DEPTH),
            !system.safety(),
            system.kind() == Kind.ARRAY,
            request.certified().isPresent());
    Property property = request.property();
    return new Templates(Target.TORMC)
        .render(
            "file",
            Names.remark(property.system().name()),
            Names.remark(property.name()),
            question,
            fields);
  }
}
