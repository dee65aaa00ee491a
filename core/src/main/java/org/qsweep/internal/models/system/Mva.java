package org.qsweep.internal.models.system;

import java.util.Optional;
import org.qsweep.internal.theory.events.RequestClass;
import org.qsweep.internal.theory.events.ServiceSystem;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/**
 * The values of mean value analysis (Reiser and Lavenberg), as if the system had a product form.
 * They come from {@link ProductForm}, since the recursion for several servers loses its digits.
 */
final class Mva implements Solver<ServiceSystem> {
  @Override
  public String name() {
    return "mva";
  }

  @Override
  public Kind kind() {
    return Kind.APPROXIMATION;
  }

  @Override
  public String description() {
    return "mean value analysis of a closed or mixed system, as if it had a product form";
  }

  /** Why mean value analysis of any kind does not apply, if it does not. */
  static Optional<String> obstacle(ServiceSystem system) {
    return system.classes().stream().allMatch(RequestClass::isOpen)
        ? Optional.of("it needs a closed class")
        : Chains.obstacle(system).or(() -> new Chains(system).overload());
  }

  @Override
  public Optional<String> declines(ServiceSystem system) {
    if (system.schedule().isPresent()) {
      return Optional.of(ScheduledRun.NOT_STEADY);
    }
    return obstacle(system).or(() -> new ProductForm(new Chains(system)).tooLarge());
  }

  @Override
  public double cost(ServiceSystem system) {
    return new ProductForm(new Chains(system)).cost();
  }

  @Override
  public void solve(ServiceSystem system, Result result) {
    new ProductForm(new Chains(system)).solve().report(result);
  }
}
