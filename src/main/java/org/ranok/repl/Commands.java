package org.ranok.repl;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.ranok.compile.Axis;
import org.ranok.concurrent.Progress;
import org.ranok.help.BundledScripts;
import org.ranok.io.FileNames;
import org.ranok.render.Output;
import org.ranok.render.RenderOptions;
import org.ranok.render.Scene;
import org.ranok.render.View;
import org.ranok.text.InputException;
import org.ranok.text.Spelling;
import org.ranok.text.Text;

/** The commands that begin with a colon. */
final class Commands {
  /** A command, the form of what follows it, and what it does with that. */
  record Action(String name, String form, String help, Consumer<String> run) {}

  private final Repl repl;
  private final Workspace workspace;
  private final ScriptStore store = new ScriptStore();
  private final List<Action> actions;

  Commands(Repl repl) {
    this.repl = repl;
    workspace = repl.workspace;
    Inspections inspections = new Inspections(repl);
    Answers answers = new Answers(repl);
    actions =
        List.of(
            new Action(
                ":help", "[name]", "this list, or the help on a keyword or a built-in", this::help),
            new Action(":lesson", "[N]", "list the lessons, or open one", this::lesson),
            new Action(
                ":list",
                "",
                "the script so far",
                rest -> repl.out.print(workspace.notebook().text())),
            new Action(
                ":show",
                "[name] [view]",
                "draw; views: shade mask field n1..n4 model solid",
                this::show),
            new Action(":slice", "z", "move the slice of a script of three arguments", this::slice),
            new Action(
                ":at",
                "x y",
                "each function's value, slopes and local function there",
                inspections::at),
            new Action(
                ":explain",
                "formula",
                "its R-operations as arithmetic, and their signs",
                inspections::explain),
            new Action(
                ":contour", "[levels]", "draw the zero line, or these levels", answers::contour),
            new Action(
                ":measure",
                "",
                "area, perimeter, centroid and extremes",
                rest -> answers.measure()),
            new Action(":descend", "x y [up]", "the gradient path from there", answers::descend),
            new Action(
                ":check", "", "test the script's expect comments", rest -> inspections.check()),
            new Action(":load", "file", "begin again from a script", this::load),
            new Action(
                ":save",
                "file",
                "write the script; :save! replaces another file",
                rest -> save(rest, false)),
            new Action(
                ":render", "file [view]", "write a .png, .bmp, .npy or .fvm file", this::render),
            new Action(":undo", "", "take back the last change", rest -> undo()),
            new Action(
                ":reset",
                "",
                "begin again from nothing",
                rest -> workspace.keep(workspace.attempt(Notebook.EMPTY))),
            new Action(":quit", "", "leave; so does Ctrl-D", rest -> repl.finished = true));
  }

  List<String> names() {
    return actions.stream().map(Action::name).toList();
  }

  void run(String line) {
    String[] parts = line.split("\\s+", 2);
    String name = parts[0].toLowerCase(Locale.ROOT);
    String rest = parts.length > 1 ? parts[1] : "";
    if (name.equals(":save!")) {
      save(rest, true);
      return;
    }
    Action action =
        actions.stream()
            .filter(
                each -> each.name.equals(name) || (name.equals(":q") && each.name.equals(":quit")))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "there is no command "
                            + Text.quote(name)
                            + "; "
                            + Spelling.nearest(name, names())
                                .map(meant -> "did you mean " + meant + "?")
                                .orElse(":help lists them")));
    boolean needsMore = !action.form.isEmpty() && !action.form.startsWith("[");
    if (rest.isEmpty() ? needsMore : action.form.isEmpty()) {
      throw new InputException("it is written " + (action.name + " " + action.form).strip());
    }
    action.run.accept(rest);
  }

  void open(Path file) {
    workspace.keep(workspace.attempt(store.load(file)));
  }

  private void help(String name) {
    new HelpPages(repl.out, actions).show(name);
  }

  private void load(String rest) {
    open(file(rest));
    repl.redraw();
  }

  private void lesson(String rest) {
    List<BundledScripts.Item> lessons = BundledScripts.lessons();
    if (rest.isEmpty()) {
      lessons.forEach(lesson -> repl.out.println(lesson.title()));
      return;
    }
    int number = rest.matches("\\d{1,3}") ? Integer.parseInt(rest) : 0;
    if (number < 1 || number > lessons.size()) {
      throw new InputException("the lessons are numbered from 1 to " + lessons.size());
    }
    String text = lessons.get(number - 1).text();
    workspace.keep(workspace.attempt(ScriptStore.notebookOf(text)));
    repl.out.print(text);
    repl.note("Now :show draws it, a definition changes it, and :check marks it.");
  }

  private void show(String rest) {
    String lastWord = rest.substring(rest.lastIndexOf(' ') + 1);
    boolean isOwnName =
        rest.equals(lastWord)
            && workspace.program().latest().stream().anyMatch(named -> named.name().equals(rest));
    Optional<View> view = isOwnName ? Optional.empty() : View.find(lastWord);
    String formula =
        view.isPresent() ? rest.substring(0, rest.length() - lastWord.length()).strip() : rest;
    if (view.isEmpty() && rest.matches("[\\p{L}\\w]+ +[\\p{L}\\w-]+")) {
      View.named(lastWord);
    }
    View before = repl.view;
    repl.view = view.orElse(before);
    try {
      repl.draw(
          formula.isEmpty() ? workspace.withResult().program() : workspace.returning(formula));
    } catch (RuntimeException e) {
      repl.view = before;
      throw e;
    }
  }

  private void save(String rest, boolean force) {
    Path file = file(rest);
    if (List.of("png", "bmp", "npy", "fvm").contains(FileNames.extension(file))) {
      throw new InputException(
          ":save writes the script; for this kind of file, type :render " + file);
    }
    boolean hasShape =
        workspace.notebook().hasResult()
            || workspace.program().latest().stream().anyMatch(named -> !named.isConstant());
    store.save(
        hasShape ? workspace.withResult().notebook() : workspace.notebook(),
        file,
        force,
        workspace.inputs());
    repl.note("Wrote " + file);
  }

  private void render(String rest) {
    int space = rest.lastIndexOf(' ');
    Optional<View> view = space < 0 ? Optional.empty() : View.find(rest.substring(space + 1));
    Path file = file(view.isPresent() ? rest.substring(0, space).strip() : rest);
    View usual = Output.defaultView(file);
    Output output =
        new Output(file, RenderOptions.of(view.orElse(usual == View.SHADE ? repl.view : usual)));
    output.write(Scene.of(workspace.withResult().program()), workspace.inputs(), Progress.NONE);
    output.files().forEach(written -> repl.note("Wrote " + written));
  }

  private void slice(String rest) {
    List<Axis> axes = workspace.program().axes();
    if (axes.size() < 3) {
      throw new InputException("a slice needs three arguments, such as ARGUMENT x, y, z");
    }
    repl.set(axes.get(2).name(), Inspections.numbers(rest, ":slice 0.5")[0]);
    repl.redraw();
  }

  private void undo() {
    workspace.undo();
    repl.redraw();
  }

  private static Path file(String typed) {
    if (typed.isEmpty()) {
      throw new InputException("a file's name is missing");
    }
    String name = typed.replaceAll("^\"(.*)\"$", "$1");
    return FileNames.path(
        name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name);
  }
}
