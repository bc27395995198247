/**
 * What every route shares: refusals, paging, limits and security headers.
 * A route states who may use it with {@link Access}.
 */
package dev.thrill.platform.web;
