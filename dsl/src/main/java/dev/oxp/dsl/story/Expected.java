package dev.oxp.dsl.story;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What can be written at a place in a story.
 *
 * @param block what each line of the block is
 * @param words each keyword, with the innermost form that it would be a word of
 * @param values the forms of single names, texts and numbers
 * @param names what the story declares, by the form of the name
 */
public record Expected(
    Form block,
    boolean startsLine,
    Map<String, Form> words,
    Set<Form> values,
    Map<Form, List<String>> names) {}
