package org.qsweep.internal.engine.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.model.Model;

/** The registered models. */
public final class Models {
  private Models() {}

  /** All on the class path, by name. */
  public static SortedMap<String, Model<?>> all() {
    SortedMap<String, Model<?>> models = new TreeMap<>();
    // Spark puts the jars of --jars on the thread's class loader only.
    for (ClassLoader loader :
        Arrays.asList(
            Model.class.getClassLoader(), Thread.currentThread().getContextClassLoader())) {
      for (Model<?> model : ServiceLoader.load(Model.class, loader)) {
        Model<?> earlier = models.putIfAbsent(model.name(), model);
        if (earlier != null && earlier.getClass() != model.getClass()) {
          throw new InputException(
              model.getClass().getName(),
              "the name '" + model.name() + "' is taken by " + earlier.getClass().getName());
        }
      }
    }
    return models;
  }

  /** A spec's model; a custom one has its metrics, but not yet the parameters that are axes. */
  public static Model<Object> of(Value document) {
    Model<Object> model = named(document.get("model"));
    return WithPercentiles.of(
        model instanceof CustomModel ? CustomModel.read(document, List.of()) : model, document);
  }

  /** The model of a finished sweep's spec, if its jar is at hand. */
  public static @Nullable Model<?> ofStored(Value spec) {
    return withCustom().containsKey(spec.get("model").text()) ? of(spec) : null;
  }

  /** All that a spec can name. A registered model keeps the name {@code custom}, if it has it. */
  public static SortedMap<String, Model<?>> withCustom() {
    SortedMap<String, Model<?>> models = all();
    models.putIfAbsent(CustomModel.NAME, CustomModel.BLANK);
    return models;
  }

  /** The model with this name. */
  @SuppressWarnings("unchecked") // The engine hands a model only the systems that it built itself.
  public static Model<Object> named(Value name) {
    Map<String, Model<?>> models = withCustom();
    Model<?> model = models.get(name.text());
    if (model == null) {
      throw name.error(Names.unknown("model", name.text(), models.keySet()));
    }
    return (Model<Object>) model;
  }
}
