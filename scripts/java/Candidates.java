import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.api.JavacTaskImpl;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Flow;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.*;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Log;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/**
 * Prints what javac finds to rewrite under a folder, whether or not that would be safe.
 * Arguments: the folder, then javac's options. Columns: kind, file, first line, last line, name, top-level class.
 */
public class Candidates extends TreeScanner {
  private final Context context;
  private final JCCompilationUnit unit;
  private final Path path;
  private final List<JCVariableDecl> fields = new ArrayList<>();
  private final List<JCVariableDecl> parameters = new ArrayList<>();
  private final Set<Symbol> assigned = new HashSet<>();
  /** Assigned in a method of the field's class, or through a qualifier other than `this`. */
  private final Set<Symbol> assignedFromOutside = new HashSet<>();
  private JCClassDecl topLevel;
  private Symbol currentMethod;

  private Candidates(Context context, JCCompilationUnit unit, Path root) {
    this.context = context;
    this.unit = unit;
    this.path = root.relativize(Path.of(unit.getSourceFile().toUri()));
  }

  public static void main(String[] args) throws Exception {
    Path root = Path.of(args[0]).toAbsolutePath();
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    var files = compiler.getStandardFileManager(null, null, null);
    List<Path> sources;
    try (Stream<Path> paths = Files.walk(root)) {
      sources = paths.filter(path -> path.toString().endsWith(".java")).sorted().toList();
    }
    List<String> options = List.of(args).subList(1, args.length);
    var task = (JavacTaskImpl) compiler.getTask(null, files, null, options, null, files.getJavaFileObjectsFromPaths(sources));
    Context context = task.getContext();
    Iterable<? extends CompilationUnitTree> units = task.parse();
    task.analyze();
    if (Log.instance(context).nerrors > 0) System.exit(1);
    for (CompilationUnitTree unit : units) new Candidates(context, (JCCompilationUnit) unit, root).printAll();
  }

  private void printAll() {
    for (JCTree declaration : unit.getTypeDecls()) {
      if (!(declaration instanceof JCClassDecl type)) continue;
      topLevel = type;
      fields.clear();
      parameters.clear();
      scan(type);
      for (JCVariableDecl parameter : parameters) {
        if (assigned.contains(parameter.sym)) print("param-locals", parameter, parameter.name);
      }
      for (JCVariableDecl field : fields) {
        if (canBeFinal(field)) print("final-fields", field, field.name);
      }
    }
  }

  /** Makes this one field final and has javac repeat its flow analysis. */
  private boolean canBeFinal(JCVariableDecl field) {
    // javac decides these in an earlier phase, which cannot be repeated.
    if (field.init != null) return !assigned.contains(field.sym);
    if (assignedFromOutside.contains(field.sym)) return false;
    Log log = Log.instance(context);
    var messages = log.new DeferredDiagnosticHandler();
    var previousSource = log.useSource(unit.getSourceFile());
    field.sym.flags_field |= Flags.FINAL;
    Flow.instance(context).analyzeTree(Enter.instance(context).getEnv(topLevel.sym), TreeMaker.instance(context));
    field.sym.flags_field &= ~Flags.FINAL;
    log.useSource(previousSource);
    log.popDiagnosticHandler(messages);
    return messages.getDiagnostics().stream().map(JCDiagnostic::getKind).noneMatch(Diagnostic.Kind.ERROR::equals);
  }

  @Override
  public void visitVarDef(JCVariableDecl variable) {
    boolean isField = variable.sym.owner instanceof TypeSymbol;
    long flags = variable.sym.flags() & (Flags.PRIVATE | Flags.FINAL | Flags.VOLATILE);
    if (isField && flags == Flags.PRIVATE) fields.add(variable);
    if (!isField && variable.sym.getConstValue() != null) print("constant-local", variable, variable.name);
    super.visitVarDef(variable);
  }

  @Override
  public void visitMethodDef(JCMethodDecl method) {
    // Assigning its parameters is what a compact constructor is for.
    boolean isCompact = (method.mods.flags & Flags.COMPACT_RECORD_CONSTRUCTOR) != 0;
    if (!isCompact) parameters.addAll(method.params);
    for (JCVariableDecl parameter : method.params) {
      boolean isFinal = (parameter.mods.flags & Flags.FINAL) != 0;
      if (method.body == null && isFinal) print("redundant-final", parameter, parameter.name);
    }
    Symbol outerMethod = currentMethod;
    currentMethod = method.sym;
    super.visitMethodDef(method);
    currentMethod = outerMethod;
  }

  @Override
  public void visitSelect(JCFieldAccess access) {
    Symbol member = access.sym;
    boolean isStaticMember = member != null && !(member instanceof TypeSymbol) && member.isStatic();
    boolean throughType = TreeInfo.symbol(access.selected) instanceof TypeSymbol;
    if (isStaticMember && !throughType && !access.name.contentEquals("class")) print("static-access", access, access.name);
    super.visitSelect(access);
  }

  @Override
  public void visitAssign(JCAssign assignment) {
    noteWrite(assignment.lhs);
    super.visitAssign(assignment);
  }

  @Override
  public void visitAssignop(JCAssignOp assignment) {
    noteWrite(assignment.lhs);
    super.visitAssignop(assignment);
  }

  @Override
  public void visitUnary(JCUnary unary) {
    if (unary.getTag().isIncOrDecUnaryOp()) noteWrite(unary.arg);
    super.visitUnary(unary);
  }

  private void noteWrite(JCExpression written) {
    JCExpression target = TreeInfo.skipParens(written);
    if (!(TreeInfo.symbol(target) instanceof VarSymbol variable)) return;
    assigned.add(variable.baseSymbol());
    boolean isQualified = target instanceof JCFieldAccess access && !TreeInfo.isThisQualifier(access.selected);
    boolean isInMethod = currentMethod != null && !currentMethod.isConstructor() && currentMethod.owner == variable.owner;
    if (isQualified || isInMethod) assignedFromOutside.add(variable.baseSymbol());
  }

  private void print(String kind, JCTree tree, CharSequence name) {
    long firstLine = unit.getLineMap().getLineNumber(TreeInfo.getStartPos(tree));
    long lastLine = unit.getLineMap().getLineNumber(tree.pos);
    System.out.println(kind + "\t" + path + "\t" + firstLine + "\t" + lastLine + "\t" + name + "\t" + topLevel.sym);
  }
}
