classdef gabor
    % A Gabor filter, or a bank of them, for imgaborfilt.
    %
    % g = gabor(wavelength, orientation)    in pixels and degrees; vectors give a filter for each combination
    % g = gabor(..., name, value)           'SpatialFrequencyBandwidth' (in octaves; 1), 'SpatialAspectRatio' (0.5)
    %
    % Example:
    %     g = gabor(8, 30);
    %     imshow(real(g.SpatialKernel), [])
    properties (SetAccess = private)
        Wavelength = 4
        Orientation = 0
        SpatialFrequencyBandwidth = 1
        SpatialAspectRatio = 0.5
    end

    properties (Dependent, SetAccess = private)
        SpatialKernel
    end

    methods
        function bank = gabor(wavelengths, orientations, varargin)
            if nargin == 0
                return
            end
            options = named_options(varargin, 'SpatialFrequencyBandwidth', 1, 'SpatialAspectRatio', 0.5);
            validateattributes(wavelengths, {'numeric'}, {'vector', 'finite', '>=', 2}, '', 'The wavelength');
            validateattributes(orientations, {'numeric'}, {'vector', 'real', 'finite'}, '', 'The orientation');
            structfun(@(value) validateattributes(value, {'numeric'}, {'vector', 'positive', 'finite'}, '', 'Each option'), options);
            settings = cellfun(@(values) unique(double(values)), [{wavelengths; orientations}; struct2cell(options)], 'UniformOutput', false);
            [settings{:}] = ndgrid(settings{:});
            g = bank;
            for k = 1:numel(settings{1})
                [g.Wavelength, g.Orientation] = deal(settings{1}(k), settings{2}(k));
                [g.SpatialFrequencyBandwidth, g.SpatialAspectRatio] = deal(settings{3}(k), settings{4}(k));
                bank(k) = g;
            end
        end

        function kernel = get.SpatialKernel(g)
            octaves = 2 ^ g.SpatialFrequencyBandwidth;
            sigmas = g.Wavelength / pi * sqrt(log(2) / 2) * (octaves + 1) / (octaves - 1) ./ [1, g.SpatialAspectRatio];
            [x, y] = meshgrid(-ceil(7 * max(sigmas)):ceil(7 * max(sigmas)));
            along = x * cosd(g.Orientation) - y * sind(g.Orientation);
            across = x * sind(g.Orientation) + y * cosd(g.Orientation);
            kernel = exp(-((along / sigmas(1)) .^ 2 + (across / sigmas(2)) .^ 2) / 2 + 2i * pi * along / g.Wavelength);
        end
    end
end
