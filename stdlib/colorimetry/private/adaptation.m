function M = adaptation(from, to, model)
% The matrix that takes XYZ columns seen under one white to how they look under another.
cones.bradford = [0.8951 0.2664 -0.1614; -0.7502 1.7135 0.0367; 0.0389 -0.0685 1.0296];
cones.vonkries = [0.40024 0.7076 -0.08081; -0.2263 1.16532 0.0457; 0 0 0.91822];
C = cones.(validatestring(model, fieldnames(cones), '', 'The model of adaptation'));
M = C \ diag((C * to(:)) ./ (C * from(:))) * C;
end
