package org.ranok.frontend.repl;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ranok.jobs.help.Lesson;
import org.ranok.jobs.notebook.Notebook;
import org.ranok.jobs.notebook.ScriptStore;
import org.ranok.jobs.notebook.ScriptStore.Existing;
import org.ranok.jobs.notebook.Workspace;
import org.ranok.jobs.options.ViewOptions;
import org.ranok.jobs.render.Exporter;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.View;
import org.ranok.jobs.service.Export;
import org.ranok.jobs.service.Render;
import org.ranok.jobs.service.SceneFile;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.compile.Program;
import org.ranok.support.io.FileNames;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.NumberLists;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Spelling;
import org.ranok.support.text.Text;

/** The REPL's commands, which begin with a colon. */
final class Commands {
  /** One command. {@code form} shows its arguments, and {@code run} is given their text. */
  record Action(String name, String form, Message help, Consumer<String> run) {}

  private final Repl repl;
  private final Workspace workspace;
  private final ScriptStore store;
  final List<Action> actions;

  Commands(Repl repl) {
    this.repl = repl;
    workspace = repl.workspace;
    store = new ScriptStore(workspace.environment);
    Inspections inspections = new Inspections(repl);
    GeometryCommands geometry = new GeometryCommands(repl);
    actions =
        List.of(
            new Action(":help", "[name]", Message.of("repl.help.help"), new HelpPages(repl)::show),
            new Action(":lesson", "[N]", Message.of("repl.help.lesson"), this::lesson),
            new Action(":list", "", Message.of("repl.help.list"), rest -> list()),
            new Action(":show", "[name] [view]", Message.of("repl.help.show"), this::show),
            new Action(":slice", "z", Message.of("repl.help.slice"), this::slice),
            new Action(":at", "x y", Message.of("repl.help.at"), inspections::at),
            new Action(
                ":explain", "formula", Message.of("repl.help.explain"), inspections::explain),
            new Action(
                ":formula", "[language]", Message.of("repl.help.formula"), inspections::formula),
            new Action(":contour", "[levels]", Message.of("repl.help.contour"), geometry::contour),
            new Action(":measure", "[solid]", Message.of("repl.help.measure"), geometry::measure),
            new Action(":mesh", "file [N] [H]", Message.of("repl.help.mesh"), geometry::mesh),
            new Action(":descend", "x y [up]", Message.of("repl.help.descend"), geometry::descend),
            new Action(":check", "[key]", Message.of("repl.help.check"), inspections::check),
            new Action(":load", "file", Message.of("repl.help.load"), this::load),
            new Action(
                ":save", "file", Message.of("repl.help.save"), rest -> save(rest, Existing.KEEP)),
            new Action(":render", "file [view]", Message.of("repl.help.render"), this::render),
            new Action(":restore", "[N]", Message.of("repl.help.restore"), this::restore),
            new Action(":undo", "", Message.of("repl.help.undo"), rest -> undo()),
            new Action(":reset", "", Message.of("repl.help.reset"), rest -> reset()),
            new Action(":quit", "", Message.of("repl.help.quit"), rest -> repl.finished = true));
  }

  List<String> names() {
    return actions.stream().map(Action::name).toList();
  }

  void run(String line) {
    String[] parts = line.split("\\s+", 2);
    String name = parts[0].toLowerCase(Locale.ROOT);
    String rest = parts.length > 1 ? parts[1] : "";
    if (name.equals(":save!")) {
      save(rest, Existing.REPLACE);
      return;
    }
    Action action = find(name.equals(":q") ? ":quit" : name).orElseThrow(() -> unknown(name));
    boolean needsMore = !action.form.isEmpty() && !action.form.startsWith("[");
    if (rest.isEmpty() ? needsMore : action.form.isEmpty()) {
      throw new InputException(Message.of("repl.usage", (action.name + " " + action.form).strip()));
    }
    action.run.accept(rest);
  }

  Optional<Action> find(String name) {
    return actions.stream().filter(action -> action.name.equals(name)).findFirst();
  }

  private InputException unknown(String name) {
    Message hint = Spelling.didYouMean(name, names(), Message.of("repl.hint.help"));
    return new InputException(Message.of("repl.unknown-command", Text.quote(name), hint));
  }

  /** Parses a command's arguments as {@code min} to {@code max} numbers. */
  static double[] numbers(String rest, int min, int max, Object form) {
    // The numbers may be separated by commas, spaces or both.
    return NumberLists.parse(rest.replaceAll("(?<=[^\\s,(])\\s+(?=[^\\s,)])", ","), min, max)
        .orElseThrow(() -> new InputException(Message.of("repl.usage", form)));
  }

  void open(Path file, CompileOptions options) {
    ScriptStore.Loaded loaded = store.load(file, options);
    replaceScript(workspace.attempt(Notebook.of(loaded.text()), options.values()));
    repl.warn(loaded.warnings());
  }

  /** Switches to another script. The recovery copy of an unsaved script stays on disk. */
  private void replaceScript(Workspace.Trial other) {
    repl.recovery.setAside();
    workspace.keep(other);
    repl.markStored();
  }

  private void restore(String rest) {
    List<Path> copies = repl.recovery.earlier();
    int number = rest.isEmpty() ? 1 : numberOrZero(rest);
    if (number < 1 || number > copies.size()) {
      throw new InputException(
          copies.isEmpty()
              ? Message.of("repl.restore.no-copies")
              : Message.of("repl.restore.bad-number", copies.size()));
    }
    Path copy = copies.get(number - 1);
    String script = Recovery.read(copy);
    repl.note(
        Message.of("repl.restore.heading", number, copies.size(), Recovery.timeOf(copy), copy));
    workspace.keep(workspace.attempt(Notebook.of(script)));
    repl.recovery.adopt(copy, script);
    repl.note(script.strip());
    repl.redraw();
  }

  private static int numberOrZero(String typed) {
    return typed.matches("\\d{1,3}") ? Integer.parseInt(typed) : 0;
  }

  private void list() {
    workspace.notebook().text().lines().forEach(repl.out::println);
  }

  private void reset() {
    replaceScript(workspace.attempt(Notebook.EMPTY));
    repl.shown = RenderOptions.of(View.SHADE);
  }

  private void load(String rest) {
    open(file(rest), CompileOptions.DEFAULT);
    repl.redraw();
  }

  private void lesson(String rest) {
    List<Lesson> lessons = Lesson.all();
    if (rest.isEmpty()) {
      lessons.forEach(lesson -> repl.out.println(lesson.title()));
      return;
    }
    int number = numberOrZero(rest);
    if (number < 1 || number > lessons.size()) {
      throw new InputException(Message.of("repl.lesson.bad-number", lessons.size()));
    }
    Lesson lesson = lessons.get(number - 1);
    String text = lesson.text();
    replaceScript(workspace.attempt(Notebook.of(text)));
    repl.shown = RenderOptions.of(lesson.view());
    repl.out.print(text);
    repl.note(Message.of("repl.lesson.opened"));
  }

  private void show(String typed) {
    TypedOptions options = new TypedOptions(typed, ViewOptions.ALL);
    String rest = options.rest;
    String lastWord = rest.substring(rest.lastIndexOf(' ') + 1);
    boolean isOwnName = repl.isOwnName(rest);
    Optional<View> view = isOwnName ? Optional.empty() : View.find(lastWord);
    String formula =
        view.isPresent() ? rest.substring(0, rest.length() - lastWord.length()).strip() : rest;
    if (view.isEmpty() && rest.matches("[\\p{L}\\w]+ +[\\p{L}\\w-]+")) {
      // A second word can only be a view, and this throws the error that lists them.
      View.named(lastWord);
    }
    Program program =
        (formula.isEmpty() ? workspace.withResult() : workspace.returning(formula)).program();
    if (view.isEmpty() && rest.equals(typed)) {
      repl.draw(program);
    } else {
      RenderOptions inForce = inForce(options, view, repl.shown);
      repl.draw(program, ViewOptions.applyTo(inForce, options.given(repl)));
    }
  }

  /** Returns the options to add to. Naming a view resets them, or else the earlier ones stay. */
  private static RenderOptions inForce(
      TypedOptions options, Optional<View> named, RenderOptions before) {
    RenderOptions unnamed = options.has(ViewOptions.VIEW) ? RenderOptions.of(View.SHADE) : before;
    RenderOptions inForce = named.map(RenderOptions::of).orElse(unnamed);
    options.assume(ViewOptions.VIEW, inForce.view().label());
    return inForce;
  }

  private void save(String rest, Existing existing) {
    Path file = file(rest);
    if (Exporter.of(file).isPresent()) {
      throw new InputException(Message.of("repl.save.picture-format", file));
    }
    Notebook notebook = workspace.notebook();
    // A library that was loaded and not changed is saved without an added RETURN.
    boolean savesAsIs =
        store.isAsLoaded(notebook.text()) || workspace.program().symbols().functions().isEmpty();
    store.save(
        savesAsIs ? notebook.text() : workspace.withResult().notebook().text(), file, existing);
    repl.markStored();
    repl.note(Message.of("repl.wrote", file));
    for (Map.Entry<String, Double> set : notebook.values().entrySet()) {
      repl.warn(
          Message.of("repl.save.value-left-out", set.getKey(), Numbers.exact(set.getValue())));
    }
  }

  private void render(String typed) {
    TypedOptions options = new TypedOptions(typed, Render.OPTIONS);
    String rest = options.rest;
    int space = rest.lastIndexOf(' ');
    Optional<View> view = space < 0 ? Optional.empty() : View.find(rest.substring(space + 1));
    SceneFile target =
        SceneFile.of(file(view.isPresent() ? rest.substring(0, space).strip() : rest));
    View defaultView = target.exporter().defaultView();
    Program program = workspace.withResult().program();
    RenderOptions before = defaultView == View.SHADE ? repl.shown : RenderOptions.of(defaultView);
    RenderOptions inForce = inForce(options, view, before);
    Render render = Render.of(program.function(), inForce, options.given(repl));
    Export.Result result = repl.withProgress("render", new Export(render, target)::run);
    result.warnings().forEach(warning -> repl.note(warning.render()));
    result.files().forEach(written -> repl.note(Message.of("repl.wrote", written)));
  }

  private void slice(String rest) {
    String name = workspace.program().thirdAxis().name();
    double value = numbers(rest, 1, 1, ":slice 0.5")[0];
    workspace.keep(workspace.attempt(workspace.notebook().withValue(name, value)));
    repl.redraw();
  }

  private void undo() {
    workspace.undo();
    repl.redraw();
  }

  static Path file(String typed) {
    if (typed.isEmpty()) {
      throw new InputException(Message.of("repl.missing-file-name"));
    }
    String name = unquoted(typed);
    return FileNames.path(
        name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name);
  }

  static String unquoted(String typed) {
    return typed.replaceAll("^\"(.*)\"$", "$1");
  }
}
