package org.cauce.internal.app;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits a command line by the rules of Microsoft's C runtime. The Windows launchers hand theirs over in the environment,
 * because java.exe loses the letters of an argument that are outside the system's code page.
 */
final class WindowsArguments {
    static final String VARIABLE = "CAUCE_ARGUMENTS";

    private WindowsArguments() {}

    static List<String> split(String line) {
        List<String> arguments = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean begun = false;
        boolean quoted = false;
        int backslashes = 0;
        for (int i = 0; i < line.length(); i++) {
            char letter = line.charAt(i);
            if (!quoted && (letter == ' ' || letter == '\t')) {
                if (begun) {
                    arguments.add(word.toString());
                }
                word.setLength(0);
                begun = false;
            } else if (letter == '"') {
                // Before a quote, each pair of backslashes stands for one, and an odd one makes the quote a letter.
                word.setLength(word.length() - (backslashes + 1) / 2);
                word.append(backslashes % 2 == 1 ? "\"" : "");
                quoted ^= backslashes % 2 == 0;
                begun = true;
            } else {
                word.append(letter);
                begun = true;
            }
            backslashes = letter == '\\' ? backslashes + 1 : 0;
        }
        if (begun) {
            arguments.add(word.toString());
        }
        return arguments;
    }
}
