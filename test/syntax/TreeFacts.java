import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import javax.tools.*;

/**
 * Reads paths from standard input, and prints one line for each: facts about javac's tree of the file, with tabs between
 * them. tree-facts.js states the same facts about our tree. Nodes that only javac has are left out.
 */
public class TreeFacts extends TreeScanner<Void, Void> {
  private final List<String> facts = new ArrayList<>();
  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final String source;

  TreeFacts(CompilationUnitTree unit, SourcePositions positions) throws IOException {
    this.unit = unit;
    this.positions = positions;
    this.source = unit.getSourceFile().getCharContent(true).toString();
  }

  public static void main(String[] arguments) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
    PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String path; (path = in.readLine()) != null; ) {
      DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
      List<String> options = List.of("-proc:none", "-XDallowStringFolding=false");
      JavacTask task = (JavacTask) compiler.getTask(null, files, problems, options, null, files.getJavaFileObjects(path));
      CompilationUnitTree unit = task.parse().iterator().next();
      TreeFacts scanner = new TreeFacts(unit, Trees.instance(task).getSourcePositions());
      if (problems.getDiagnostics().stream().anyMatch(problem -> problem.getKind() == Diagnostic.Kind.ERROR)) {
        scanner.facts.add("Rejected");
      } else {
        scanner.scan(unit.getImports(), null);
        scanner.members(unit.getTypeDecls());
      }
      out.println(String.join("\t", scanner.facts));
    }
  }

  private long start(Tree tree) {
    return positions.getStartPosition(unit, tree);
  }

  private long end(Tree tree) {
    return positions.getEndPosition(unit, tree);
  }

  private void add(Object kind, Tree tree) {
    facts.add(kind + " " + start(tree) + " " + end(tree));
  }

  @Override
  public Void scan(Tree tree, Void unused) {
    if (tree == null) return null;
    switch (tree) {
      case IdentifierTree name -> addName(name.getName(), tree);
      case MemberSelectTree select -> addName(select.getIdentifier(), tree);
      case ParameterizedTypeTree _, PrimitiveTypeTree _, WildcardTree _ -> facts.add("Type " + end(tree));
      case ArrayTypeTree _, ModifiersTree _, CaseLabelTree _, BindingPatternTree _ -> {}
      case AnnotatedTypeTree annotated -> {
        return scan(annotated.getUnderlyingType(), null);
      }
      case ImportTree _ -> {
        add("IMPORT", tree);
        return null;
      }
      case VariableTree variable -> {
        int dimensions = dimensions(variable.getType());
        facts.add("Variable " + start(tree) + " " + variable.getName() + " " + dimensions);
      }
      case LiteralTree literal -> addLiteral(literal);
      case AnyPatternTree _ -> facts.add("Variable " + (end(tree) - 1) + "  0");
      case UnionTypeTree _, IntersectionTypeTree _ -> facts.add("Type " + end(tree));
      case ClassTree type when type.getSimpleName().isEmpty() -> facts.add("Anonymous " + end(tree));
      case ClassTree _ when end(tree) < 0 -> facts.add("Implicit");
      default -> add(tree.getKind(), tree);
    }
    return super.scan(tree, null);
  }

  private void addName(CharSequence name, Tree tree) {
    facts.add("Name " + name);
    // javac stretches a resource over the semicolon after it.
    long end = source.charAt((int) end(tree) - 1) == ';' ? end(tree) - 1 : end(tree);
    if (tree instanceof IdentifierTree) facts.add("Name " + name + " " + end);
  }

  private static int dimensions(Tree type) {
    if (type instanceof AnnotatedTypeTree annotated) return dimensions(annotated.getUnderlyingType());
    return type instanceof ArrayTypeTree array ? 1 + dimensions(array.getType()) : 0;
  }

  /** javac folds a minus sign into a decimal integer. */
  private void addLiteral(LiteralTree literal) {
    boolean isNegated = source.charAt((int) start(literal)) == '-';
    if (isNegated) add("UNARY_MINUS", literal);
    Object value =
        switch (literal.getValue()) {
          case Integer number -> isNegated ? -number : number;
          case Long number -> isNegated ? -number : number;
          case Float number -> Double.doubleToLongBits(number);
          case Double number -> Double.doubleToLongBits(number);
          case Character character -> (int) character;
          case String text -> text.hashCode();
          case null, default -> literal.getValue();
        };
    facts.add(literal.getKind() + " " + end(literal) + " " + value);
  }

  private void members(List<? extends Tree> members) {
    for (Tree member : members) {
      if (member instanceof VariableTree field && isEnumConstant(field)) {
        NewClassTree creation = (NewClassTree) field.getInitializer();
        add("EnumConstant", field);
        scan(field.getModifiers(), null);
        scan(creation.getArguments(), null);
        if (creation.getClassBody() != null) members(creation.getClassBody().getMembers());
      } else if (!(member instanceof EmptyStatementTree)) {
        scan(member, null);
      }
    }
  }

  private boolean isEnumConstant(VariableTree field) {
    return field.getInitializer() instanceof NewClassTree && end(field.getType()) < 0;
  }

  @Override
  public Void visitClass(ClassTree type, Void unused) {
    scan(type.getModifiers(), null);
    scan(type.getTypeParameters(), null);
    scan(type.getExtendsClause(), null);
    scan(type.getImplementsClause(), null);
    scan(type.getPermitsClause(), null);
    members(type.getMembers());
    return null;
  }

  @Override
  public Void visitMethod(MethodTree method, Void unused) {
    scan(method.getModifiers(), null);
    scan(method.getTypeParameters(), null);
    scan(method.getReturnType(), null);
    scan(method.getParameters(), null);
    scan(method.getThrows(), null);
    scan(method.getDefaultValue(), null);
    if (method.getReceiverParameter() != null) add("Receiver", method);
    return scan(method.getBody(), null);
  }

  @Override
  public Void visitAnnotation(AnnotationTree annotation, Void unused) {
    for (Tree argument : annotation.getArguments()) {
      scan(argument instanceof AssignmentTree pair ? pair.getExpression() : argument, null);
    }
    return null;
  }

  @Override
  public Void visitTypeParameter(TypeParameterTree parameter, Void unused) {
    return scan(parameter.getBounds(), null);
  }

  @Override
  public Void visitNewArray(NewArrayTree creation, Void unused) {
    scan(creation.getType(), null);
    scan(creation.getDimensions(), null);
    return scan(creation.getInitializers(), null);
  }

  @Override
  public Void visitNewClass(NewClassTree creation, Void unused) {
    scan(creation.getEnclosingExpression(), null);
    scan(creation.getTypeArguments(), null);
    scan(creation.getIdentifier(), null);
    scan(creation.getArguments(), null);
    return scan(creation.getClassBody(), null);
  }

  @Override
  public Void visitForLoop(ForLoopTree loop, Void unused) {
    for (Tree part : loop.getInitializer()) scan(withoutStatement(part), null);
    for (Tree part : loop.getUpdate()) scan(withoutStatement(part), null);
    scan(loop.getCondition(), null);
    return scan(loop.getStatement(), null);
  }

  private static Tree withoutStatement(Tree tree) {
    return tree instanceof ExpressionStatementTree statement ? statement.getExpression() : tree;
  }

  @Override
  public Void visitCase(CaseTree label, Void unused) {
    scan(label.getLabels(), null);
    scan(label.getGuard(), null);
    return label.getBody() != null ? scan(withoutStatement(label.getBody()), null) : scan(label.getStatements(), null);
  }
}
