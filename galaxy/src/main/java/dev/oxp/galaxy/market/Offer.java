package dev.oxp.galaxy.market;

/** One line of a market: a price in tenths of a credit, and how many units are for sale. */
public record Offer(Commodity commodity, int price, int quantity) {}
