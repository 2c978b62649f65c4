/** The second part of the tutorial: a structure. */
@NullMarked
package com.example.sutro;

import org.jspecify.annotations.NullMarked;
