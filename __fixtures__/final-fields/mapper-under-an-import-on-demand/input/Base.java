import org.springframework.web.client.*;
class Base { RestTemplate rest; }
