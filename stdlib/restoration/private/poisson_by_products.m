function counts = poisson_by_products(means)
% Poisson draws for small means; Knuth, Seminumerical Algorithms, section 3.4.1.
counts = zeros(numel(means), 1);
[open, slack] = deal((1:numel(means))', exp(means(:)));
while ~isempty(open)
    slack = slack .* rand(size(slack));
    goes_on = slack > 1;
    [open, slack] = deal(open(goes_on), slack(goes_on));
    counts(open) = counts(open) + 1;
end
end
