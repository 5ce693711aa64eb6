package org.trophos.ui.explore;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Answer;
import org.trophos.core.Output;
import org.trophos.core.chart.Chart;
import org.trophos.core.internal.experiment.Question;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.model.InputException;

/**
 * What a step says of a scene.
 *
 * @param step its lines
 * @param text its summary, or the reason why it has no answer
 */
record Reply(List<String> step, Optional<Answer> answer, String text, Map<String, Chart> charts) {
  static Reply to(List<String> step, Scene scene, Catalog catalog, Runnable heartbeat) {
    Map<String, Chart> charts = new LinkedHashMap<>();
    Output output =
        new Output() {
          @Override
          public void progress(double fraction) {
            heartbeat.run();
          }

          @Override
          public Output.Table table(String name, List<String> columns) {
            return cells -> {};
          }

          @Override
          public void chart(String name, Chart chart) {
            charts.put(name, chart);
          }
        };
    try {
      Answer answer =
          Question.of("{" + String.join(", ", step) + "}", scene.adjusted(), catalog).ask(output);
      return new Reply(step, Optional.of(answer), answer.summary(), charts);
    } catch (InputException e) {
      return new Reply(step, Optional.empty(), sentence(e.problems().get(0).message()), charts);
    } catch (AnalysisFailure e) {
      return new Reply(step, Optional.empty(), sentence(String.valueOf(e.getMessage())), charts);
    }
  }

  static String sentence(String text) {
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  Optional<Chart> first() {
    return charts.values().stream().findFirst();
  }
}
