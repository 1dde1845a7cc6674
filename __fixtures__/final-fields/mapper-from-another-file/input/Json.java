import tools.jackson.databind.ObjectMapper;
public class Json { static final ObjectMapper MAPPER = new ObjectMapper(); }
