/* Kruskal's algorithm. Compiled with -DTOTAL=int32_t, it has the slip of a 32-bit total. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct { int u, v, w; } Edge;

static int lighter(const void *a, const void *b) {
    int x = ((const Edge *)a)->w, y = ((const Edge *)b)->w;
    return (x > y) - (x < y);
}

static int find(int *parent, int x) {
    while (parent[x] != x) x = parent[x] = parent[parent[x]];
    return x;
}

int main(void) {
    int n, m;
    if (scanf("%d %d", &n, &m) != 2) return 1;
    Edge *edges = calloc(m + 1, sizeof *edges);
    int *parent = calloc(n, sizeof *parent);
    for (int i = 0; i < m; i++)
        if (scanf("%d %d %d", &edges[i].u, &edges[i].v, &edges[i].w) != 3) return 1;
    for (int i = 0; i < n; i++) parent[i] = i;
    qsort(edges, m, sizeof *edges, lighter);
    TOTAL total = 0;
    for (int i = 0; i < m; i++) {
        int a = find(parent, edges[i].u), b = find(parent, edges[i].v);
        if (a != b) parent[a] = b, total += edges[i].w;
    }
    printf("%lld\n", (long long)total);
    return 0;
}
