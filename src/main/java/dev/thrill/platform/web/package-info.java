/** What every route shares: refusals, paging, limits and security headers. */
package dev.thrill.platform.web;
