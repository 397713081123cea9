package dev.pathmemo.deployment.scenario;

import dev.pathmemo.deployment.lazy.Form;
import dev.pathmemo.deployment.lazy.ImmutableForm;
import dev.pathmemo.deployment.lazy.OddAutoValue_Form;
import java.util.function.Function;

/** Only the first form of each series has computed its attribute. */
public final class LazyForms implements Scenario {
  @Override
  public void play() {
    show("errors", Form::hasErrors);
    show("weight", Form::hasWeight);
    show("hints", form -> form.hasHints().size());

    OddAutoValue_Form computed = new OddAutoValue_Form(0);
    String unused = computed.verdict();
    Scenario.show("unrecognised", OddAutoValue_Form::verdict, computed, new OddAutoValue_Form(1));
  }

  private static void show(String label, Function<Form, Object> function) {
    Form computed = ImmutableForm.of(0, 1);
    Object unused = function.apply(computed);
    Scenario.show(label, function, computed, ImmutableForm.of(0, 2), ImmutableForm.of(1, 2));
  }
}
