package dev.oxp.workspace.api;

/**
 * Another pack's world script, whose API we have a table of.
 *
 * @param identifier what a manifest must require to be sure of it
 */
public record Library(String scriptName, String title, String identifier, String table) {}
