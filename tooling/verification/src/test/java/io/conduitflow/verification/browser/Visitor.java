package io.conduitflow.verification.browser;

import java.util.List;

/** Someone at the page, who waits for its answer after each thing that they do. */
record Visitor(Browser browser, String address) {
    static final String TAB = "\uE004";
    static final String RIGHT_ARROW = "\uE014";

    /** Control and A, then Backspace. */
    private static final String CLEAR = "\uE009a\uE000\uE003";

    void open(String question) {
        browser.open(address + question);
        settle();
    }

    void click(String selector) {
        browser.click(selector);
        settle();
    }

    void choose(String list, String value) {
        click(list + " option[value='" + value + "']");
    }

    /** Replaces the text of a field. */
    void type(String key, String text) {
        press("#field-" + key, CLEAR + text);
    }

    void press(String selector, String keys) {
        browser.press(selector, keys);
        settle();
    }

    void settle() {
        until("document.querySelector('main')?.ariaBusy === 'false'");
    }

    void until(String condition) {
        Browser.await(condition, () -> browser.evaluate(condition).equals("true"));
    }

    /** Returns a property of each element that matches and is on show. */
    List<String> all(String selector, String property) {
        return browser.evaluate("[...document.querySelectorAll(`" + selector + "`)]"
                        + ".filter(node => node.checkVisibility())"
                        + ".map(node => String(node." + property + ").replaceAll('\\n', ' ') + '\\n').join('')")
                .lines()
                .toList();
    }

    List<String> texts(String selector) {
        return all(selector, "textContent");
    }

    String text(String selector) {
        return String.join(" ", texts(selector));
    }

    List<String> answers() {
        return texts("dl.answer dd");
    }
}
