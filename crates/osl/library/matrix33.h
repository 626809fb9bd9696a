// A 3 by 3 matrix, kept in the upper left of a matrix whose last row and column are those of the identity.

#ifndef MATRIX33_H
#define MATRIX33_H

struct matrix33 {
    matrix m;
};

matrix33 matrix44To33(matrix m)
{
    matrix corner = 1;
    for (int i = 0; i < 9; ++i)
        corner[i / 3][i % 3] = m[i / 3][i % 3];
    return matrix33(corner);
}

matrix matrix33To44(matrix33 a)
{
    matrix33 corner = matrix44To33(a.m);
    return corner.m;
}

int isValidAs33(matrix m) { return m == matrix33To44(matrix33(m)); }

matrix33 __operator__neg__(matrix33 a) { return matrix44To33(-a.m); }
matrix33 __operator__mul__(matrix33 a, matrix33 b) { return matrix44To33(a.m * b.m); }
matrix33 __operator__mul__(matrix33 a, float b) { return matrix44To33(a.m * b); }
matrix33 __operator__mul__(float a, matrix33 b) { return matrix44To33(a * b.m); }
matrix33 __operator__div__(matrix33 a, matrix33 b) { return matrix44To33(a.m / b.m); }
matrix33 __operator__div__(matrix33 a, float b) { return matrix44To33(a.m / b); }
matrix33 __operator__div__(float a, matrix33 b) { return matrix44To33(a / b.m); }
int __operator__eq__(matrix33 a, matrix33 b) { return a.m == b.m; }
int __operator__neq__(matrix33 a, matrix33 b) { return a.m != b.m; }

float determinant(matrix33 a) { return determinant(a.m); }
matrix33 transpose(matrix33 a) { return matrix33(transpose(a.m)); }
point transform(matrix33 a, point p) { return transform(a.m, p); }
vector transform(matrix33 a, vector p) { return transform(a.m, p); }
normal transform(matrix33 a, normal p) { return transform(a.m, p); }

#endif
