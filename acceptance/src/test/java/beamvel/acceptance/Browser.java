package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium from the PATH, with nothing downloaded and no traffic of its own. */
final class Browser implements AutoCloseable {
    private static final Pattern REQUEST = Pattern.compile("\"url\":\"([^\"]*)\"");

    private final ChromeDriver driver;
    private String page = "";

    Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--window-size=1300,1000",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--host-resolver-rules=MAP * ~NOTFOUND");
        if (new UnixSystem().getUid() == 0) {
            options.addArguments("--no-sandbox"); // Chromium refuses to start as root with its sandbox.
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    private static File onPath(String program) {
        Optional<File> found = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
        Shared.require(found.isPresent(), program);
        return found.orElseThrow();
    }

    void open(Path file) {
        driver.get("about:blank");
        driver.manage().logs().get(LogType.PERFORMANCE); // Drops what the browser's own first page loaded.
        page = file.toUri().toString();
        driver.get(page);
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    int count(String selector) {
        return driver.findElements(By.cssSelector(selector)).size();
    }

    Object evaluate(String expression) {
        return driver.executeScript("return " + expression);
    }

    /** A digest of the pixels of a canvas, once pending drawing is done. */
    int pixels(String selector) {
        return String.valueOf(driver.executeAsyncScript(
                        "const [canvas, done] = arguments;"
                                + "requestAnimationFrame(() => requestAnimationFrame(() => done(canvas.toDataURL())));",
                        find(selector)))
                .hashCode();
    }

    /** Moves the pointer to shares of an element's width and height. */
    Actions pointAt(String selector, double across, double down) {
        WebElement element = find(selector);
        driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
        pixels(".uplot canvas");
        return new Actions(driver)
                .moveToElement(
                        element, (int) ((across - 0.5) * element.getSize().getWidth()), (int)
                                ((down - 0.5) * element.getSize().getHeight()));
    }

    void setWidth(int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 1000, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Since the page was opened, it has logged nothing and asked for nothing but itself. */
    void assertQuiet() {
        assertEquals(List.of(), driver.manage().logs().get(LogType.BROWSER).getAll());
        List<String> requests = driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> message.contains("\"Network.requestWillBeSent\""))
                .flatMap(message -> REQUEST.matcher(message).results())
                .map(match -> match.group(1))
                .filter(url -> !url.isEmpty() && !url.startsWith("data:"))
                .distinct()
                .toList();
        assertEquals(List.of(page), requests);
    }

    @Override
    public void close() {
        driver.quit();
    }
}
