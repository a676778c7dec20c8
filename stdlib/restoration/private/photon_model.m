function model = photon_model(I, count, damping, weight, readout)
% Checks the options of a Lucy-Richardson iteration, and puts them in the units of an image from 0 to 1.
validateattributes(count, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'The number of iterations');
for option = {damping, weight, readout; 'damping', 'weight', 'readout'}
    validateattributes(option{1}, {'numeric', 'logical'}, {'real', 'finite'}, '', ['The ' option{2}]);
    if ~isscalar(option{1}) && ~isequal(size(option{1}), size(I))
        error('images:deconv:sizeMismatch', 'The %s must be a scalar or have the size of the image.', option{2});
    end
end
model = struct('damping', unit_image(damping) .^ 2 / 2, 'weight', double(weight), 'readout', unit_image(readout));
model.counts = max(model.weight .* (unit_image(I) + model.readout), 0);
end
