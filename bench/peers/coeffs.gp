\\ c_2..c_J by Theorem 3.1, over whatever ring y = cos(pi/(J+1)) is in.
\\ As printed, each term has its own binomial; by_rows takes a whole row of them at once.
optimal(J, y, by_rows) = {
    my(U = vector(J), dU = vector(J), c = vector(J - 1), terms, scale = (1 - y) / (J + 1));
    \\ Entry k + 1 belongs to degree k.
    U[1] = 1; U[2] = 2 * y; dU[2] = 2;
    for (k = 3, J - 1,
        U[k] = 2 * y * U[k - 1] - U[k - 2];
        dU[k] = 2 * U[k - 1] + 2 * y * dU[k - 1] - dU[k - 2]);
    terms = vector(J - 2);
    for (k = 1, J - 2,
        my(row = if(by_rows, binomial(J - k - 2), vector(J - k - 1, j, binomial(J - k - 2, j - 1))));
        my(term = (-1)^k * dU[k + 1]);
        for (j = 1, #row, terms[j] += row[j] * term));
    c[1] = 2 * y / (1 + y);
    for (l = 3, J, c[l - 1] = (-1)^(J + 1 - l) * 2^(l - 1) * scale * terms[l - 2]);
    c;
}

\\ The alternating sums cancel a few digits. printf can round the last digit wrongly, so it prints ten more.
print_decimal(J, digits, by_rows) = {
    localprec(digits + 20);
    foreach(optimal(J, cos(Pi / (J + 1)), by_rows), c, printf("%.*g\n", digits + 10, c));
}

\\ Prints the seconds taken, and then each coefficient's polynomial in y at y = 2.
time_exact(J) = {
    my(start = getwalltime(), n = J + 1, y, c);
    y = Mod('y, minpoly(Mod(x + x^(2 * n - 1), polcyclo(2 * n)) / 2, 'y));
    c = optimal(J, y, 1);
    printf("%.3f\n", (getwalltime() - start) / 1000);
    foreach(c, value, print(subst(lift(value), 'y, 2)));
}
