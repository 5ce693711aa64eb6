import java.nio.file.Path;
import org.trophos.core.Engine;

/** Prints when a model explodes. Run it with: java -cp 'plugins/*' BlowUp.java MODEL */
interface BlowUp {
  static void main(String[] arguments) throws Exception {
    var engine = new Engine();
    var answer = engine.ask(engine.read(Path.of(arguments[0])), "{analysis: simulate, until: 100}");
    System.out.println(answer.fields().get("blowUp").get("time").asDouble());
  }
}
