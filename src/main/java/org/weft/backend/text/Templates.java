package org.weft.backend.text;

import java.io.StringWriter;
import java.lang.reflect.Method;
import java.net.URL;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stringtemplate.v4.AutoIndentWriter;
import org.stringtemplate.v4.ST;
import org.stringtemplate.v4.STErrorListener;
import org.stringtemplate.v4.STGroup;
import org.stringtemplate.v4.STGroupFile;
import org.stringtemplate.v4.misc.STMessage;
import org.weft.backend.Target;

/** One target's template group. A fault in a template is an exception, never a gap in the text. */
public final class Templates {
  /** An attribute whose properties are computed on demand. */
  public interface Lookup {
    String get(String key);
  }

  private final STGroup group;

  public Templates(Target target) {
    group = load(target.id());
    group.importTemplates(load("formulas"));
  }

  private static STGroup load(String id) {
    URL file = Templates.class.getResource("/templates/" + id + ".stg");
    STGroup group = new STGroupFile(Objects.requireNonNull(file), "UTF-8", '«', '»');
    group.setListener(new Strict());
    group.registerModelAdaptor(Lookup.class, (in, self, lookup, key, name) -> lookup.get(name));
    group.registerModelAdaptor(Record.class, (in, self, row, key, name) -> component(row, name));
    return group;
  }

  /** Fills in a template; the arguments are in the order of its parameters. */
  public String render(String template, @Nullable Object... arguments) {
    ST instance = Objects.requireNonNull(group.getInstanceOf(template), template);
    if (arguments.length > 0) {
      Iterator<String> parameters = instance.impl.formalArguments.keySet().iterator();
      for (Object argument : arguments) {
        instance.add(parameters.next(), argument);
      }
    }
    StringWriter text = new StringWriter();
    instance.write(new AutoIndentWriter(text, "\n"), Locale.ROOT);
    return text.toString();
  }

  /** The words of a template that lists them with spaces between. */
  public Set<String> words(String template) {
    return Set.copyOf(List.of(render(template).split("\\s+", -1)));
  }

  private static @Nullable Object component(Record row, String name) {
    try {
      Method accessor = row.getClass().getDeclaredMethod(name);
      accessor.setAccessible(true);
      return accessor.invoke(row);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("a template asks for " + name + " of " + row.getClass(), e);
    }
  }

  private static final class Strict implements STErrorListener {
    @Override
    public void compileTimeError(STMessage message) {
      internalError(message);
    }

    @Override
    public void runTimeError(STMessage message) {
      internalError(message);
    }

    @Override
    public void IOError(STMessage message) {
      internalError(message);
    }

    @Override
    public void internalError(STMessage message) {
      throw new IllegalStateException("template fault: " + message, message.cause);
    }
  }
}
