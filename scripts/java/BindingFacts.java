import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.lang.model.util.Types;
import javax.tools.*;

/**
 * Writes what javac made of each name, call, qualifier and constant: `FILE path`, then `kind start end answer` rows.
 * Arguments: the file to write, then javac's own.
 */
public class BindingFacts {
  public static void main(String[] arguments) throws Exception {
    List<String> options = List.of(arguments).subList(1, arguments.length);
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StandardJavaFileManager manager = javac.getStandardFileManager(null, null, StandardCharsets.UTF_8);
    var files = manager.getJavaFileObjectsFromStrings(options.stream().filter(o -> o.endsWith(".java")).toList());
    var flags = options.stream().filter(o -> !o.endsWith(".java")).toList();
    JavacTask task = (JavacTask) javac.getTask(null, manager, null, flags, null, files);
    var units = task.parse();
    task.analyze();
    try (PrintStream out = new PrintStream(new java.io.BufferedOutputStream(new java.io.FileOutputStream(arguments[0])))) {
      for (CompilationUnitTree unit : units) {
        out.println("FILE " + unit.getSourceFile().getName());
        new Facts(task, unit, out).scan(unit, null);
      }
    }
  }

  static class Facts extends TreePathScanner<Void, Void> {
    final Trees trees;
    final Types types;
    final CompilationUnitTree unit;
    final PrintStream out;

    Facts(JavacTask task, CompilationUnitTree unit, PrintStream out) {
      this.trees = Trees.instance(task);
      this.types = task.getTypes();
      this.unit = unit;
      this.out = out;
    }

    void row(String kind, Tree tree, String answer) {
      SourcePositions positions = trees.getSourcePositions();
      long end = positions.getEndPosition(unit, tree);
      if (end >= 0) out.println(kind + " " + positions.getStartPosition(unit, tree) + " " + end + " " + answer);
    }

    String nameOf(TypeMirror type) {
      TypeMirror erased = types.erasure(type);
      if (erased instanceof ArrayType array) return nameOf(array.getComponentType()) + "[]";
      if (erased instanceof DeclaredType declared) return declared.asElement().getSimpleName().toString();
      return erased.getKind().name().toLowerCase();
    }

    void variable(Tree tree, Name name) {
      if (!(trees.getElement(getCurrentPath()) instanceof VariableElement variable)) return;
      if (List.of("this", "super", "class", "length").contains(name.toString())) return;
      row("variable", tree, variable.getKind().isField() ? variable.getEnclosingElement().getSimpleName() + "." : "local");
    }

    @Override public Void visitImport(ImportTree tree, Void unused) { return null; }

    @Override public Void visitPackage(PackageTree tree, Void unused) { return null; }

    @Override public Void visitIdentifier(IdentifierTree tree, Void unused) {
      variable(tree, tree.getName());
      return null;
    }

    @Override public Void visitMemberSelect(MemberSelectTree tree, Void unused) {
      variable(tree, tree.getIdentifier());
      TreePath qualifier = new TreePath(getCurrentPath(), tree.getExpression());
      Element named = trees.getElement(qualifier);
      boolean isType = named instanceof TypeElement || named instanceof PackageElement;
      TypeMirror type = trees.getTypeMirror(qualifier);
      if (!isType && type != null && !tree.getIdentifier().contentEquals("class")) row("type", tree.getExpression(), nameOf(type));
      return super.visitMemberSelect(tree, unused);
    }

    @Override public Void visitMethodInvocation(MethodInvocationTree tree, Void unused) {
      if (trees.getElement(getCurrentPath()) instanceof ExecutableElement method && method.getKind() == ElementKind.METHOD) {
        String parameters = method.getParameters().stream().map(p -> nameOf(p.asType())).collect(Collectors.joining(","));
        row("call", tree, (method.getModifiers().contains(Modifier.STATIC) ? "static" : "") + "(" + parameters + ")");
      }
      return super.visitMethodInvocation(tree, unused);
    }

    @Override public Void visitVariable(VariableTree tree, Void unused) {
      if (tree.getInitializer() != null && trees.getElement(getCurrentPath()) instanceof VariableElement variable) {
        Object value = variable.getConstantValue();
        if (value instanceof String text) value = "#" + text.hashCode();
        if (value instanceof Character letter) value = (int) letter;
        if (value instanceof Float || value instanceof Double) value = Double.doubleToLongBits(((Number) value).doubleValue());
        boolean isFinal = variable.getKind() != ElementKind.ENUM_CONSTANT && variable.getModifiers().contains(Modifier.FINAL);
        if (isFinal) row("constant", tree.getInitializer(), String.valueOf(value));
      }
      return super.visitVariable(tree, unused);
    }
  }
}
